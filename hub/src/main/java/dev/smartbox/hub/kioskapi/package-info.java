/**
 * The routes that kiosks call. They share no handler and no credential with the admins' routes.
 */
@NullMarked
package dev.smartbox.hub.kioskapi;

import org.jspecify.annotations.NullMarked;
