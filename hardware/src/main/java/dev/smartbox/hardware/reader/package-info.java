/**
 * Running readers: specs, devices, retries, and one read for each swipe. No card number reaches a log from here.
 */
@NullMarked
package dev.smartbox.hardware.reader;

import org.jspecify.annotations.NullMarked;
