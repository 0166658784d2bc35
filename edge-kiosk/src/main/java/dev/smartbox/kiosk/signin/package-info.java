/**
 * Sign-in by swipe, apart from HTTP: the one sign-in that the kiosk holds, the signing key, tokens, and the application's
 * records. It reads the cache and writes the journal, and never calls the hub.
 */
@NullMarked
package dev.smartbox.kiosk.signin;

import org.jspecify.annotations.NullMarked;
