/**
 * The demo's example of an application on a kiosk: a tool crib. It knows only the kiosk's address and its own client id,
 * and signs people in with a stock OpenID Connect library.
 */
@NullMarked
package dev.smartbox.testbed.crib;

import org.jspecify.annotations.NullMarked;
