package dev.smartbox.protocol.wire;

import java.time.Instant;
import java.util.UUID;

/**
 * Something a technician did in a kiosk's menu, for the hub's audit list.
 *
 * @param action a dotted name of at most 60 characters, such as {@code cache.rebuild}
 * @param detail at most 500 characters; may be empty
 */
public record MenuAction(UUID id, Instant at, String action, String detail) {}
