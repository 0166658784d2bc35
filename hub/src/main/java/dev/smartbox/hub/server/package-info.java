/**
 * A running hub: its settings, its listener, and the one place where its parts are wired together.
 */
@NullMarked
package dev.smartbox.hub.server;

import org.jspecify.annotations.NullMarked;
