/**
 * Signing in and out, and the admin's own account.
 */
@NullMarked
package dev.smartbox.hub.panel.signin;

import org.jspecify.annotations.NullMarked;
