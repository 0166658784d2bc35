/**
 * The kiosk's own interface on loopback: the screen with its menu, {@code /status} and {@code /events}.
 */
@NullMarked
package dev.smartbox.kiosk.screen;

import org.jspecify.annotations.NullMarked;
