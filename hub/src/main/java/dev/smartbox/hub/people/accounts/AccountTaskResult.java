package dev.smartbox.hub.people.accounts;

import dev.smartbox.protocol.text.Message;
import org.jspecify.annotations.Nullable;

/** How a task ended. */
sealed interface AccountTaskResult {
    AccountTask task();

    /** {@code accountId} is null for an inactive person who has no account, and needs none. */
    record Followed(AccountTask.Follow task, @Nullable String accountId, boolean standIn)
            implements AccountTaskResult {}

    record Erased(AccountTask.Erase task) implements AccountTaskResult {}

    /** This account fails, and waits on its own. */
    record Refused(AccountTask task, Message reason) implements AccountTaskResult {}

    /** Any account would have failed. */
    record Unavailable(AccountTask task, Message reason) implements AccountTaskResult {}
}
