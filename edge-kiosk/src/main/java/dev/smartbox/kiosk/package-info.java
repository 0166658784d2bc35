/**
 * The kiosk as a program: its commands, and the one place where its parts are wired together.
 */
@NullMarked
package dev.smartbox.kiosk;

import org.jspecify.annotations.NullMarked;
