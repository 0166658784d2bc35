package dev.smartbox.hub.accounts;

import org.jspecify.annotations.Nullable;

/** How a task ended. */
sealed interface Outcome {
    /** {@code accountId} is null for an inactive person who has no account, and needs none. */
    record Followed(Task.Follow task, @Nullable String accountId, boolean enabled) implements Outcome {}

    record Erased(Task.Erase task) implements Outcome {}

    /** This account fails, and waits on its own. */
    record Refused(Task task, String reason) implements Outcome {}

    /** Any account would have failed. */
    record Unavailable(Task task, String reason) implements Outcome {}
}
