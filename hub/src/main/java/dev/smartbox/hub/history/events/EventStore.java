package dev.smartbox.hub.history.events;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.kiosks.KioskStore;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.wire.KioskEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes the {@code events}, {@code erased_users} and {@code decision_counts} tables; {@link EventQueries} reads the events. */
public final class EventStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("events", "event_texts", "erased_users");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.updateValues("events", "user_id", survivors);
            EventTextStore.move(tx, survivors);
        }

        // Takes the person out of their events. The id is kept, for events and records that are still to arrive.
        @Override
        public void erase(Tx tx, String id) {
            if (erasedAmong(tx, List.of(id)).isEmpty()) {
                tx.update("INSERT INTO erased_users (id) VALUES (?)", id);
            }
            anonymise(tx, List.of(id));
        }

        @Override
        public Map<String, List<?>> export(Tx tx, String id) {
            return Map.of("events", EventQueries.following(tx, EventFilter.ofUser(id), "", null, Integer.MAX_VALUE));
        }

        @Override
        public long prune(Tx tx, Cutoffs before) {
            record Old(ArrivalStore.Row row, EventTextStore.Text text) {}
            List<Old> old = tx.list(
                    "SELECT id, filed_at, " + EventTextStore.OF_EVENT
                            + " FROM events WHERE filed_at < ? ORDER BY filed_at DESC LIMIT 500",
                    Old.class,
                    before.events());
            if (!old.isEmpty()) {
                // An upload that is under way may be counting on a text that is about to lose its last event.
                KioskStore.lockAll(tx);
                ArrivalStore.EVENTS.delete(tx, old.stream().map(Old::row).toList());
                EventTextStore.dropUnused(tx, old.stream().map(Old::text).toList());
            }
            return old.size();
        }
    };

    private static final Duration CLOCK_SLACK = Duration.ofMinutes(5);

    record Total(String result, long total) {}

    /** Whose swipe it was, and why it was refused. */
    private record Owner(
            String id,
            @Nullable String userId,
            @Nullable String name,
            @Nullable String credentialId,
            @Nullable String cause,
            String search) {
        static Owner of(FiledEvent filed) {
            KioskEvent event = filed.event();
            return new Owner(
                    event.id().toString(),
                    event.userId(),
                    event.name(),
                    event.credentialId(),
                    filed.cause(),
                    filed.search());
        }
    }

    private record Stored(
            Owner owner,
            String machineId,
            Instant at,
            Instant filedAt,
            boolean granted,
            @Nullable String reason,
            @Nullable CredentialHash cardHash,
            boolean clockTrusted,
            @Nullable String qualification) {
        static Stored of(FiledEvent filed, String machineId, Instant now) {
            KioskEvent event = filed.event();
            return new Stored(
                    Owner.of(filed),
                    machineId,
                    event.at(),
                    EventStore.filedAt(event, now),
                    event.granted(),
                    event.reason(),
                    event.cardHash(),
                    event.clockTrusted(),
                    event.qualification());
        }

        KioskEvent withoutOwner() {
            return new KioskEvent(
                    UUID.fromString(owner.id()), at, granted, reason, null, null, null, cardHash, clockTrusted, null);
        }
    }

    private EventStore() {}

    static Set<String> known(Tx tx, Collection<String> ids) {
        return new HashSet<>(tx.list("SELECT id FROM events WHERE id = ANY(?)", String.class, ids));
    }

    static List<ArrivalStore.Row> insert(Tx tx, String machineId, List<KioskEvent> uploaded, Instant now) {
        List<FiledEvent> events = ViewRefusals.complete(tx, machineId, EventOwners.assign(tx, uploaded));
        List<Stored> rows =
                events.stream().map(filed -> Stored.of(filed, machineId, now)).toList();
        tx.insertAll("events", rows);
        List<EventTextStore.Text> texts = events.stream().map(FiledEvent::text).toList();
        EventTextStore.add(tx, texts);
        anonymise(tx, erasedAmong(tx, EventTextStore.people(texts)));
        return rows.stream()
                .map(row -> new ArrivalStore.Row(row.owner().id(), row.filedAt()))
                .toList();
    }

    public static List<String> erasedAmong(Tx tx, List<String> userIds) {
        return tx.list("SELECT id FROM erased_users WHERE id = ANY(?)", String.class, userIds);
    }

    static void markSentAfterRevocation(Tx tx, List<KioskEvent> events) {
        tx.update(
                "UPDATE events SET sent_after_revocation = TRUE WHERE id = ANY(?)",
                events.stream().map(event -> event.id().toString()).toList());
    }

    static Instant filedAt(KioskEvent event, Instant now) {
        return filedAt(event.at(), event.clockTrusted(), now);
    }

    static Instant filedAt(Instant at, boolean clockTrusted, Instant now) {
        return clockTrusted && at.isBefore(now.plus(CLOCK_SLACK)) ? at : now;
    }

    static Optional<CredentialHash> unknownCard(Tx tx, String id) {
        return tx.first(
                "SELECT card_hash FROM events WHERE id = ? AND card_hash IS NOT NULL", CredentialHash.class, id);
    }

    /** Gives the unknown cards that release 1.0.0 stored to those who held them. */
    public static void assignOlder(Tx tx) {
        List<KioskEvent> unknown = tx
                .list(
                        "SELECT * FROM events WHERE user_id IS NULL AND clock_trusted AND card_hash IN (SELECT card_hash FROM periods)",
                        Stored.class)
                .stream()
                .map(Stored::withoutOwner)
                .toList();
        for (List<KioskEvent> batch : Batches.of(unknown)) {
            List<FiledEvent> assigned = EventOwners.assign(tx, batch);
            assigned.forEach(filed -> tx.updateRow("events", Owner.of(filed), "id"));
            EventTextStore.add(tx, assigned.stream().map(FiledEvent::text).toList());
        }
    }

    /** Swipes that are nobody's may still carry the hash of an erased person's card. */
    public static void forgetCards(Tx tx, List<CredentialHash> cards) {
        if (!cards.isEmpty()) {
            tx.update("UPDATE events SET card_hash = NULL WHERE card_hash = ANY(?)", cards);
        }
    }

    static List<Total> totals(Tx tx) {
        return tx.list("SELECT result, SUM(total) AS total FROM decision_counts GROUP BY result", Total.class);
    }

    static void addToTotal(Tx tx, String machineId, Total more) {
        Named row = Named.of(more).and("machine_id", machineId);
        if (tx.update(
                        "UPDATE decision_counts SET total = total + :total WHERE machine_id = :machine_id AND result = :result",
                        row)
                == 0) {
            tx.insert("decision_counts", row);
        }
    }

    private static void anonymise(Tx tx, List<String> userIds) {
        if (!userIds.isEmpty()) {
            EventTextStore.add(
                    tx,
                    tx.list(
                            "SELECT DISTINCT CAST(NULL AS VARCHAR) AS user_id, LOWER(COALESCE(cause, reason, '')) AS search, granted,"
                                    + " COALESCE(cause, reason, '') AS cause FROM events WHERE user_id = ANY(?)",
                            EventTextStore.Text.class,
                            userIds));
            tx.update(
                    "UPDATE events SET user_id = NULL, name = NULL, credential_id = NULL, card_hash = NULL,"
                            + " search = LOWER(COALESCE(cause, reason, '')) WHERE user_id = ANY(?)",
                    userIds);
            EventTextStore.renew(tx, userIds);
        }
    }
}
