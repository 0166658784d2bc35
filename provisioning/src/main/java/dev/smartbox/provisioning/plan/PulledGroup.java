package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import java.util.Set;

/**
 * One of ErgoFlow's groups.
 *
 * @param groupNumber free text, exactly as written upstream; empty if it is missing
 */
public record PulledGroup(String groupNumber, String name, Members members) {
    /** A group's members are known in full or not at all. */
    public sealed interface Members {}

    /** The whole list. */
    public record Listed(Set<CardNumber> numbers) implements Members {}

    /** The list could not be read, for a reason that an admin can act on. */
    public record Unreadable(Message reason) implements Members {}
}
