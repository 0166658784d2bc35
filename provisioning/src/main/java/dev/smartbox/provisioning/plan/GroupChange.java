package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.card.CardNumber;
import java.util.Set;

/** A group whose row or members differ from the pull's. */
public record GroupChange(Kind kind, String groupNumber, String name, Set<CardNumber> joined, Set<CardNumber> left) {
    /** What happens to the group itself. */
    public enum Kind {
        ADDED,
        UPDATED,
        GONE
    }
}
