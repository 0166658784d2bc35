/**
 * Keycloak's admin API: setting up the realm, and making an account what the hub wants it to be. It keeps no record of
 * its own, and no message from it holds an e-mail address, since those contain card numbers.
 */
@NullMarked
package dev.smartbox.provisioning.keycloak;

import org.jspecify.annotations.NullMarked;
