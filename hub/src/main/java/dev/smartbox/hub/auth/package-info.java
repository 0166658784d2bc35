/**
 * Admins' sign-in and sessions. Whether someone is an admin is read from the database at every request.
 */
@NullMarked
package dev.smartbox.hub.auth;

import org.jspecify.annotations.NullMarked;
