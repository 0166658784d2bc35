package dev.smartbox.hub.events;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.db.Paging;
import dev.smartbox.hub.db.Row;
import dev.smartbox.hub.db.Select;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.db.Values;
import dev.smartbox.hub.people.Person;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.wire.KioskEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code events} table. */
public final class EventStore {
    private static final String NEWEST_FIRST = "e.filed_at DESC, e.id DESC";

    /** Counting further would make every page as slow as the table is long. */
    static final int COUNT_AHEAD = 10_000;

    private static final Duration CLOCK_SLACK = Duration.ofMinutes(5);

    private EventStore() {}

    static Set<String> known(Tx tx, Collection<String> ids) {
        return new HashSet<>(tx.list("SELECT id FROM events WHERE id = ANY(?)", row -> row.text("id"), ids));
    }

    static void insert(Tx tx, String machineId, List<KioskEvent> events, Instant now) {
        tx.insertAll(
                "events (id, machine_id, at, filed_at, granted, reason, user_id, name, card_hash, clock_trusted, search)",
                events,
                event -> Values.of(
                        event.id().toString(),
                        machineId,
                        event.at(),
                        filedAt(event, now),
                        event.granted(),
                        event.reason(),
                        event.userId(),
                        event.name(),
                        event.cardHash() == null ? null : event.cardHash().value(),
                        event.clockTrusted(),
                        Select.searchable(
                                requireNonNullElse(event.name(), ""), requireNonNullElse(event.reason(), ""))));

        List<String> userIds =
                events.stream().map(KioskEvent::userId).filter(Objects::nonNull).toList();
        anonymise(tx, tx.list("SELECT id FROM erased_users WHERE id = ANY(?)", row -> row.text("id"), userIds));
    }

    static Instant filedAt(KioskEvent event, Instant now) {
        return event.clockTrusted() && event.at().isBefore(now.plus(CLOCK_SLACK)) ? event.at() : now;
    }

    static Page<Event> page(Tx tx, EventFilter filter, Paging paging) {
        return select(filter, paging.search()).cappedPage(tx, NEWEST_FIRST, paging, COUNT_AHEAD, EventStore::read);
    }

    /** The events that come after {@code last} in the list, or from its start. */
    static List<Event> following(Tx tx, EventFilter filter, String search, @Nullable Event last, int limit) {
        Select select = select(filter, search);
        if (last != null) {
            select.where("e.filed_at <= ? AND (e.filed_at < ? OR e.id < ?)", last.filedAt(), last.filedAt(), last.id());
        }
        return select.list(tx, NEWEST_FIRST, limit, EventStore::read);
    }

    static Optional<Event> find(Tx tx, String id) {
        return select(new EventFilter(null, null, null, null, null), "")
                .where("e.id = ?", id)
                .first(tx, EventStore::read);
    }

    static Optional<CredentialHash> unknownCard(Tx tx, String id) {
        return tx.first(
                "SELECT card_hash FROM events WHERE id = ? AND card_hash IS NOT NULL",
                row -> new CredentialHash(row.text("card_hash")),
                id);
    }

    /** Takes the person out of their events, those still to arrive included. */
    public static void erase(Tx tx, String userId) {
        tx.update("INSERT INTO erased_users (id) VALUES (?)", userId);
        anonymise(tx, List.of(userId));
    }

    /** Events made under another name keep that name, and stop being this person's. */
    public static void keepOnlyOwn(Tx tx, Person person) {
        tx.update("UPDATE events SET user_id = NULL WHERE user_id = ? AND name <> ?", person.id(), person.name());
    }

    /** A leaver's swipes were those of an unknown card, and carry its hash. */
    public static void forgetCards(Tx tx, List<CredentialHash> cards) {
        if (!cards.isEmpty()) {
            tx.update(
                    "UPDATE events SET card_hash = NULL WHERE card_hash = ANY(?)",
                    cards.stream().map(CredentialHash::value).toList());
        }
    }

    public static long prune(Tx tx, Instant before) {
        return tx.update(
                "DELETE FROM events WHERE id IN (SELECT id FROM events WHERE filed_at < ? LIMIT 2000)", before);
    }

    private static void anonymise(Tx tx, List<String> userIds) {
        if (!userIds.isEmpty()) {
            tx.update(
                    "UPDATE events SET user_id = NULL, name = NULL, search = LOWER(COALESCE(reason, '')) WHERE user_id = ANY(?)",
                    userIds);
        }
    }

    private static Select select(EventFilter filter, String search) {
        return new Select("""
                        e.*, (SELECT m.name FROM machines m WHERE m.id = e.machine_id) AS machine_name,
                        e.card_hash IS NOT NULL AND NOT EXISTS (SELECT 1 FROM credentials c WHERE c.value_hash = e.card_hash) AS assignable""", "events e")
                .whereGiven("e.user_id = ?", filter.userId())
                .whereGiven("e.machine_id = ?", filter.machineId())
                .whereGiven("e.granted = ?", filter.granted())
                .whereGiven("e.filed_at >= ?", filter.from())
                .whereGiven("e.filed_at < ?", filter.until())
                .matching("e.search", search);
    }

    private static Event read(Row row) {
        return new Event(
                row.text("id"),
                row.text("machine_id"),
                row.text("machine_name"),
                row.textOrNull("user_id"),
                row.textOrNull("name"),
                row.flag("granted"),
                row.textOrNull("reason"),
                row.time("at"),
                row.flag("clock_trusted"),
                row.time("filed_at"),
                row.flag("assignable"));
    }
}
