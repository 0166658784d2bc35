/**
 * What time it is, and whether to believe it, on a machine that may have no clock battery. It keeps one small file.
 */
@NullMarked
package dev.smartbox.kiosk.time;

import org.jspecify.annotations.NullMarked;
