/**
 * The kiosk as a program: its commands, the one place where its parts are wired together, the wait for an enrollment,
 * and the reports to systemd.
 */
@NullMarked
package dev.smartbox.kiosk;

import org.jspecify.annotations.NullMarked;
