/**
 * Sign-in and sessions of the staff. A person's role is read from the database at every request.
 */
@NullMarked
package dev.smartbox.hub.auth;

import org.jspecify.annotations.NullMarked;
