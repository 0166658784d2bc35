package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.text.Message;
import java.util.List;

/** All that one source says. A pull is complete: a failed one is an exception and never gets this far. */
public sealed interface Pull permits ErgoFlowPull, RowPull {
    /** Messages for the admin, such as that the clock is off. */
    List<Message> warnings();

    /** False for a few rows, which say nothing of the other records. */
    default boolean isWhole() {
        return !(this instanceof RowPull rows && rows.scope() == RowPull.Scope.PART);
    }
}
