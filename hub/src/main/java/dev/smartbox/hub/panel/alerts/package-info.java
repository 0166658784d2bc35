/** The list of alerts, and their settings. */
@NullMarked
package dev.smartbox.hub.panel.alerts;

import org.jspecify.annotations.NullMarked;
