/**
 * Real parts for the tests, the demo and the benchmarks: hub and kiosk as processes, PostgreSQL, Keycloak, LDAP
 * directories, a computer with systemd, and a network that can be cut. Everything listens on loopback, and every
 * process ends with this JVM.
 */
@NullMarked
package dev.smartbox.rig;

import org.jspecify.annotations.NullMarked;
