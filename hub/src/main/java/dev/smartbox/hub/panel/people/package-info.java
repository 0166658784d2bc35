/**
 * The list of people, and each person's profile.
 */
@NullMarked
package dev.smartbox.hub.panel.people;

import org.jspecify.annotations.NullMarked;
