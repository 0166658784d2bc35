/** The pages of people: the list, profiles, questions and merges, imports, local groups and qualifications. */
@NullMarked
package dev.smartbox.hub.panel.people;

import org.jspecify.annotations.NullMarked;
