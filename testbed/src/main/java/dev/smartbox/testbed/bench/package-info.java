/**
 * {@code smartbox bench}: the real programs, as shipped, timed beside a baseline in the same run. Only the data is built
 * by short cuts, in {@code Preload} and {@code EventHistory}.
 */
@NullMarked
package dev.smartbox.testbed.bench;

import org.jspecify.annotations.NullMarked;
