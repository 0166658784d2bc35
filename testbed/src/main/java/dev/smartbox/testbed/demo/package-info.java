/**
 * The whole system on loopback: the simulator, and the real hub, kiosk and Keycloak as processes. It reaches them only as
 * their users do.
 */
@NullMarked
package dev.smartbox.testbed.demo;

import org.jspecify.annotations.NullMarked;
