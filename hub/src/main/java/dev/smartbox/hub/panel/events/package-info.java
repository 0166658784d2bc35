/**
 * The list of events, and its export.
 */
@NullMarked
package dev.smartbox.hub.panel.events;

import org.jspecify.annotations.NullMarked;
