package dev.smartbox.protocol.wire;

/**
 * A command that waits for this kiosk. The kiosk may run it only with a {@link CommandPermit}.
 *
 * @param type a {@link CommandType}'s name; text, so that a kiosk can answer a type that it does not know
 */
public record CommandOffer(String id, String type) {}
