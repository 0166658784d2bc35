/** Signing in and out, the language switch, and the page of one's own account. */
@NullMarked
package dev.smartbox.hub.panel.signin;

import org.jspecify.annotations.NullMarked;
