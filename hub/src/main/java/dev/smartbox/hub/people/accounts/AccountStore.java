package dev.smartbox.hub.people.accounts;

import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.program.Backoff;
import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the {@code accounts} table. */
public final class AccountStore {
    /** The row outlives its person. The reconciler then deletes the account in Keycloak, and the row. */
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("accounts");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {}

        @Override
        public void erase(Tx tx, String id) {}
    };

    private static final Backoff AFTER_REFUSAL = new Backoff(Duration.ofSeconds(2), Duration.ofMinutes(5));

    private record Failures(
            int failures,
            @Nullable Instant failedAt,
            @Nullable Long failedRevision,
            @Nullable Instant retryAt,
            @Nullable Message error) {
        static final Failures NONE = new Failures(0, null, null, null, null);
    }

    private AccountStore() {}

    /** Notes the address before Keycloak is asked, so that an erasure finds even an account made just before a crash. */
    static void begin(Tx tx, List<AccountTask> tasks) {
        List<String> userIds = tasks.stream().map(AccountTask::userId).toList();
        Set<String> noted =
                Set.copyOf(tx.list("SELECT user_id FROM accounts WHERE user_id = ANY(?)", String.class, userIds));
        record Sought(String userId, String soughtEmail) {}
        tx.insertAll(
                "accounts",
                tasks.stream()
                        .filter(task -> !noted.contains(task.userId()))
                        .map(task -> new Sought(task.userId(), task.email()))
                        .toList());
    }

    static void record(Tx tx, AccountTaskResult outcome, Instant now) {
        switch (outcome) {
            case AccountTaskResult.Followed followed -> followed(tx, followed, now);
            case AccountTaskResult.Erased(AccountTask task) ->
                tx.update("DELETE FROM accounts WHERE user_id = ?", task.userId());
            case AccountTaskResult.Refused(AccountTask task, Message reason) -> refused(tx, task, reason, now);
            case AccountTaskResult.Unavailable(AccountTask task, Message reason) ->
                tx.update("UPDATE accounts SET error = ?, failed_at = ? WHERE user_id = ?", reason, now, task.userId());
        }
    }

    private static void followed(Tx tx, AccountTaskResult.Followed outcome, Instant now) {
        AccountTask.Follow task = outcome.task();
        if (outcome.accountId() != null
                && tx.count("accounts WHERE keycloak_id = ? AND user_id <> ?", outcome.accountId(), task.userId())
                        > 0) {
            refused(tx, task, Message.of("kc.account-taken"), now);
            return;
        }
        tx.updateRow(
                "accounts",
                Named.of(Failures.NONE)
                        .and("user_id", task.userId())
                        .and("keycloak_id", outcome.accountId())
                        .and("sought_email", "")
                        .and("applied_revision", task.revision())
                        .and("stand_in", outcome.standIn())
                        .and(
                                "enabled",
                                outcome.accountId() != null && task.wanted().enabled()),
                "user_id");
    }

    private static void refused(Tx tx, AccountTask task, Message reason, Instant now) {
        int count = task.failures() + 1;
        long revision = task instanceof AccountTask.Follow follow ? follow.revision() : 0;
        Failures failures = new Failures(count, now, revision, now.plus(AFTER_REFUSAL.after(count)), reason);
        tx.updateRow("accounts", Named.of(failures).and("user_id", task.userId()), "user_id");
    }

    /** For an account that was deleted to free its address. The new revision outdates a task that is under way. */
    static void forgetAccount(Tx tx, String userId) {
        PersonStore.raiseAccountRevision(tx, userId);
        tx.update("UPDATE accounts SET keycloak_id = NULL, enabled = FALSE WHERE user_id = ?", userId);
    }

    /** Makes these people pending again. */
    static void reopen(Tx tx, List<String> userIds) {
        tx.update("UPDATE accounts SET applied_revision = 0 WHERE user_id = ANY(?)", userIds);
    }

    /** Ends every wait after a refusal. */
    static void retryNow(Tx tx) {
        tx.update("UPDATE accounts SET retry_at = NULL WHERE retry_at IS NOT NULL");
    }
}
