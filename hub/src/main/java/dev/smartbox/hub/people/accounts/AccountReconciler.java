package dev.smartbox.hub.people.accounts;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Lease;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.feed.FeedReader;
import dev.smartbox.program.Backoff;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.keycloak.Realm;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;

/** Closes the difference between wanted and applied accounts, on one replica at a time. */
public final class AccountReconciler {
    static final Backoff AFTER_OUTAGE = new Backoff(Duration.ofSeconds(1), Duration.ofSeconds(30));

    private static final Logger LOG = Logger.getLogger(AccountReconciler.class.getName());
    private static final int TASKS_PER_ROUND = 200;
    private static final Duration SHORTEST_REST = Duration.ofMillis(500);

    private static final int FOUND_PER_SEARCH = 50 * TASKS_PER_ROUND;

    /** Looking for work reads all people, so a large site rests longer, and spends at most a twentieth of a core. */
    private static final int REST_PER_SEARCH = 20;

    private static final Duration LONGEST_REST = Duration.ofSeconds(10);

    private final Database database;
    private final AccountTaskRunner runner;
    private final Clock clock;
    private int failedRounds;

    // What the last search found and no round has done yet, and for how long that may stand for a new search.
    private final Set<String> backlog = new LinkedHashSet<>();
    private long searchedAt;
    private long lastNote;
    private Duration idle = SHORTEST_REST;

    private record Claim(Lease lease, List<AccountTask> tasks) {}

    public AccountReconciler(Database database, Realm realm, Clock clock) {
        this.database = database;
        this.clock = clock;
        runner = new AccountTaskRunner(database, realm);
    }

    /** Runs one round if there is work, and says how long to rest. */
    public Duration step() {
        searchIfStale();
        List<String> due = backlog.stream().limit(TASKS_PER_ROUND).toList();
        Optional<Claim> claim = due.isEmpty() ? Optional.empty() : database.write(tx -> claim(tx, due));
        if (claim.isEmpty()) {
            return idle;
        }
        // What a round leaves undone stays at the head of the backlog.
        Set<String> needed =
                claim.get().tasks().stream().map(AccountTask::userId).collect(toSet());
        due.stream().filter(id -> !needed.contains(id)).forEach(backlog::remove);
        return work(claim.get());
    }

    /** A search for each round would grow with the square of the site. Someone who is stopped still goes first at once. */
    private void searchIfStale() {
        long note = database.read(FeedReader::lastNote);
        long start = System.nanoTime();
        if (backlog.isEmpty() || note != lastNote || start - searchedAt > idle.toNanos()) {
            backlog.clear();
            backlog.addAll(database.read(tx -> AccountQueries.due(tx, clock.instant(), FOUND_PER_SEARCH)));
            lastNote = note;
            searchedAt = System.nanoTime();
            idle = Duration.ofNanos(Math.clamp(
                    (searchedAt - start) * REST_PER_SEARCH, SHORTEST_REST.toNanos(), LONGEST_REST.toNanos()));
        }
    }

    /** Reads the tasks only under the lease, since another replica may have done them a moment ago. */
    private static Optional<Claim> claim(Tx tx, List<String> userIds) {
        return Lease.take(tx, Lease.Job.ACCOUNTS).map(lease -> {
            List<AccountTask> tasks = AccountQueries.tasks(tx, userIds);
            AccountStore.begin(tx, tasks);
            return new Claim(lease, tasks);
        });
    }

    private Duration work(Claim claim) {
        List<AccountTaskResult> outcomes =
                AccountRound.run(claim.tasks(), runner, () -> database.change(claim.lease()::renew));
        database.change(tx -> {
            claim.lease().renew(tx);
            outcomes.forEach(outcome -> AccountStore.record(tx, outcome, clock.instant()));
            claim.lease().release(tx);
        });
        outcomes.forEach(outcome -> backlog.remove(outcome.task().userId()));
        return restAfter(outcomes);
    }

    private Duration restAfter(List<AccountTaskResult> outcomes) {
        Optional<Message> outage = Optional.empty();
        for (AccountTaskResult outcome : outcomes) {
            if (outcome instanceof AccountTaskResult.Unavailable unavailable) {
                outage = Optional.of(unavailable.reason());
            } else if (outcome instanceof AccountTaskResult.Refused(AccountTask task, Message reason)
                    && task.failures() == 0) {
                LOG.warning("The account of user " + task.userId() + " waits. " + reason);
            }
        }
        if (outage.isPresent() && failedRounds == 0) {
            LOG.warning("Accounts wait. " + outage.get());
        }
        failedRounds = outage.isPresent() ? failedRounds + 1 : 0;
        return failedRounds == 0 ? Duration.ZERO : AFTER_OUTAGE.after(failedRounds);
    }
}
