/**
 * The pages of people: the list, profiles, questions and merges, imports and local groups.
 */
@NullMarked
package dev.smartbox.hub.panel.people;

import org.jspecify.annotations.NullMarked;
