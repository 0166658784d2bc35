package dev.smartbox.protocol.wire;

/**
 * The reply to {@code POST /machines/me/commands/{id}/start}. The hub permits each command once.
 *
 * @param remainingMillis how long the command is still valid; 0 if the kiosk must not run it
 * @param senderId who sent the command
 */
public record CommandPermit(long remainingMillis, String senderId, String senderName) {
    public static final CommandPermit REFUSED = new CommandPermit(0, "", "");
}
