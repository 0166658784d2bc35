/**
 * The kiosk's own interface on loopback: the screen with its menu, {@code /status}, {@code /events}, and the OpenID
 * Connect endpoints for its application. A kiosk that is not enrolled, or is locked, serves a waiting screen instead.
 */
@NullMarked
package dev.smartbox.kiosk.screen;

import org.jspecify.annotations.NullMarked;
