/**
 * The maintenance menu as lines of text, and the Unix socket that carries them to and from a running kiosk.
 */
@NullMarked
package dev.smartbox.kiosk.terminal;

import org.jspecify.annotations.NullMarked;
