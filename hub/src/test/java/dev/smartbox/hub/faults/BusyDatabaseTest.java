package dev.smartbox.hub.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.PostgresExtension;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.LockWatch;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other work holds the database's locks and connections. */
class BusyDatabaseTest {
    @RegisterExtension
    static final PostgresExtension POSTGRES = new PostgresExtension();

    private static final int MORE_THAN_THE_POOL = 12;

    /** Runs the checks while another transaction keeps the lock. */
    private static void whileHeld(Database database, Consumer<Tx> lock, Runnable checks) {
        database.read(tx -> {
            lock.accept(tx);
            checks.run();
            return true;
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLockThatStaysTakenIsNoticedAndSoIsItsEnd(boolean embedded) {
        try (TestSite site = new TestSite(
                        embedded ? Map.of() : POSTGRES.migratedDatabase().environment());
                Database other = Database.openAsItIs(site.settings().database())) {
            LockWatch watch = new LockWatch(other);
            whileHeld(other, Feed::lockHead, () -> {
                watch.look();
                assertThat(watch.isStuck()).isFalse();
                Stream.generate(() -> watch).limit(5).forEach(LockWatch::look);
                assertThat(watch.isStuck()).isTrue();
            });

            Wait.until("the lock was seen free", () -> {
                watch.look();
                return !watch.isStuck();
            });
        }
    }

    @Test
    void aBlockReachesAKioskWhileMoreReadersWaitThanThePoolHasConnections() {
        try (TestSite site = TestSite.connected(POSTGRES.migratedDatabase().environment());
                Database other = Database.openAsItIs(site.settings().database())) {
            SimulatedEmployee employee = site.staff.hire();
            site.sync();
            HubClient admin = site.admin();
            FeedFollower kiosk = site.newKiosk("Gate");
            String person = site.userPath(employee);
            List<CompletableFuture<?>> readers = new ArrayList<>();
            whileHeld(other, tx -> tx.update("LOCK TABLE join_keys"), () -> {
                for (int reader = 0; reader < MORE_THAN_THE_POOL; reader++) {
                    readers.add(CompletableFuture.runAsync(
                            () -> admin.get("/join-keys").ok(), Thread::startVirtualThread));
                }
                Wait.until(
                        "readers waited",
                        () -> other.read(
                                        tx -> tx.count(
                                                "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"))
                                >= 4);

                admin.patch(person, Map.of("blocked", true)).ok();

                assertThat(kiosk.holder(employee)).isEmpty();
                assertThat(readers).noneMatch(CompletableFuture::isDone);
            });
            readers.forEach(CompletableFuture::join);
        }
    }
}
