/** Messages that leave the hub, and their retries. It knows what none of them says. */
@NullMarked
package dev.smartbox.hub.outbox;

import org.jspecify.annotations.NullMarked;
