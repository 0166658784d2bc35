/** The kiosks' decisions and the applications' records: each is stored once, and can be listed, polled and exported. */
@NullMarked
package dev.smartbox.hub.history.events;

import org.jspecify.annotations.NullMarked;
