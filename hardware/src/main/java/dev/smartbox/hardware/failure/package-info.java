/** Failures of devices and of the operating system, as messages that can be shown in either language. */
@NullMarked
package dev.smartbox.hardware.failure;

import org.jspecify.annotations.NullMarked;
