/**
 * The hub program: its commands, its settings, and the one place where its parts are wired together.
 */
@NullMarked
package dev.smartbox.hub;

import org.jspecify.annotations.NullMarked;
