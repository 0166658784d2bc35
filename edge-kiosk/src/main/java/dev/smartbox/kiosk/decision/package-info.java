/** Decides from a look-up and the time. It is pure: it does no I/O. */
@NullMarked
package dev.smartbox.kiosk.decision;

import org.jspecify.annotations.NullMarked;
