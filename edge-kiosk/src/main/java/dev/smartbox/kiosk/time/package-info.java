/** The time, and whether it can be trusted, on a computer that may have no clock battery. It keeps one small file. */
@NullMarked
package dev.smartbox.kiosk.time;

import org.jspecify.annotations.NullMarked;
