/** Failures that a technician can read in either language, and file writes that report such failures. */
@NullMarked
package dev.smartbox.kiosk.failure;

import org.jspecify.annotations.NullMarked;
