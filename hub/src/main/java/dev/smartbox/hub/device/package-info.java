/**
 * The routes that kiosks call. They share no handler and no credential with the admins' routes.
 */
@NullMarked
package dev.smartbox.hub.device;

import org.jspecify.annotations.NullMarked;
