package dev.smartbox.hub.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.PostgresExtension;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.hub.server.Backups;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.PostgresDatabase;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.ReceivedCall;
import dev.smartbox.simulator.SimulatedEmployee;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code kill -9} of a hub process. A hub in this JVM then takes over its database. */
class HubKillTest {
    @RegisterExtension
    static final PostgresExtension POSTGRES = new PostgresExtension();

    private static final String KEY = Base64.getEncoder().encodeToString(new byte[32]);

    /** The writing phases of a run, each with a table that no earlier phase writes. */
    enum Phase {
        LEAVERS("users"),
        GROUPS("record_members"),
        /** A leaver's card is updated too, so a trigger turns each new card into a write to this table. */
        CARDS("new_cards");

        private final String table;

        Phase(String table) {
            this.table = table;
        }
    }

    @Test
    void onH2WhatWasAcknowledgedOutlastsAKillDuringThePull() {
        try (TestSite site = TestSite.connected(Map.of())) {
            List<SimulatedEmployee> staff = site.staff.generate(5);
            site.sync();
            String blocked = site.userPath(staff.getFirst());
            String token = site.newKiosk("Gate").client.token();
            KioskEvent event =
                    new KioskEvent(UUID.randomUUID(), Instant.now(), true, null, null, null, null, null, true, null);
            SimulatedEmployee hired = site.staff.hire();
            CompletableFuture<Boolean> pulling = new CompletableFuture<>();
            CompletableFuture<Boolean> killed = new CompletableFuture<>();
            site.upstream.faults().after(ReceivedCall.to(ReceivedCall.Route.USERS), () -> {
                pulling.complete(true);
                killed.join();
            });

            site.restart(() -> {
                try (HubProcess hub = HubProcess.quick(site.data).start()) {
                    HubClient admin = hub.admin();
                    admin.startSync();
                    Wait.until("the hub was pulling", pulling::isDone);
                    admin.patch(blocked, Map.of("blocked", true)).ok();
                    admin.withToken(token)
                            .post("/machines/me/events", Upload.of(null, List.of(event), List.of()))
                            .ok();
                } finally {
                    killed.complete(true);
                }
                // The socket that the dead hub left behind is no obstacle.
                Backups.take(site.settings(), site.data.resolve("backup.zip"));
            });

            assertThat(site.admin().all("/events")).hasSize(1);
            assertTheRunIsClosedAndTheNextEndsWell(site);
            FeedFollower kiosk = site.newKiosk("Witness");
            assertThat(kiosk.holder(staff.getFirst())).isEmpty();
            assertThat(kiosk.holder(hired)).isPresent();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theNextRunCompletesOneThatWasKilledInsideATransaction(Phase phase) throws SQLException {
        PostgresDatabase database = POSTGRES.newDatabase();
        Map<String, String> settings = new HashMap<>(database.environment());
        settings.put("SMARTBOX_SECRET_KEY", KEY);

        try (TestSite site = TestSite.connected(settings);
                HubProcess doomed = HubProcess.quick(site.data).with(settings).start();
                Connection connection = database.connect();
                Statement sql = connection.createStatement()) {
            List<SimulatedEmployee> staff = site.staff.generate(20);
            site.sync();
            FeedFollower kiosk = site.newKiosk("Gate");
            kiosk.catchUp();
            site.staff.dismiss(staff.get(0));
            site.staff.join("night", staff.get(1));
            SimulatedEmployee hired = site.staff.hire();

            HubClient admin = doomed.admin();
            sql.execute("""
                    CREATE TABLE new_cards (id VARCHAR);
                    CREATE FUNCTION note_card() RETURNS trigger LANGUAGE plpgsql
                        AS 'BEGIN INSERT INTO new_cards VALUES (NEW.id); RETURN NEW; END';
                    CREATE TRIGGER new_card AFTER INSERT ON credentials FOR EACH ROW EXECUTE FUNCTION note_card()""");
            connection.setAutoCommit(false);
            sql.execute("LOCK TABLE " + phase.table + " IN SHARE MODE");
            admin.startSync();
            await().atMost(Wait.PATIENCE)
                    .until(() -> sql.executeQuery("SELECT 1 FROM pg_locks WHERE NOT granted AND relation = '"
                                    + phase.table + "'::regclass")
                            .next());
            doomed.kill();
            connection.rollback();

            assertThat(kiosk.holder(staff.get(0)).isPresent()).isEqualTo(phase == Phase.LEAVERS);
            assertThat(kiosk.holder(hired)).isEmpty();
            // Spares the test the 15 seconds for which a dead hub's lease lasts.
            sql.execute("UPDATE leases SET expires_at = expires_at - INTERVAL '15' SECOND");
            connection.commit();

            assertTheRunIsClosedAndTheNextEndsWell(site);
            assertThat(kiosk.users()).hasSize(20);
            assertThat(kiosk.holder(staff.get(0))).isEmpty();
            assertThat(kiosk.holder(staff.get(1)).orElseThrow().groups()).contains("night");
            assertThat(kiosk.holder(hired)).isPresent();
        }
    }

    private static void assertTheRunIsClosedAndTheNextEndsWell(TestSite site) {
        String killed = site.admin()
                .get(TestSite.ERGOFLOW + "/sync-history")
                .ok()
                .at("/items/0/id")
                .asText();

        assertThat(site.admin().awaitRun(killed).get("error").asText()).startsWith("The hub stopped during this run");
        assertThat(site.sync().get("status").asText()).isEqualTo("OK");
        assertThat(site.changes(site.sync())).isEmpty();
    }
}
