/**
 * What is true of the whole site: its id, salt and time zone, its secret key, its maintenance PIN, and its health. It
 * also makes the random tokens that the hub hands out.
 */
@NullMarked
package dev.smartbox.hub.base.site;

import org.jspecify.annotations.NullMarked;
