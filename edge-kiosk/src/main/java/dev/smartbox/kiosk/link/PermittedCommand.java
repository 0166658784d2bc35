package dev.smartbox.kiosk.link;

import java.time.Duration;

/**
 * A command that the hub has let this kiosk run.
 *
 * @param type a {@link CommandType}'s name
 * @param deadline the computer's uptime at which the command expires
 */
public record PermittedCommand(String type, String senderId, String senderName, Duration deadline) {}
