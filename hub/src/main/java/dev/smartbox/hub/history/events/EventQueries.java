package dev.smartbox.hub.history.events;

import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.people.CardStore;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.protocol.card.CredentialHash;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads events, newest first, in a time that does not grow with the table. It finds a page's ids in an index, and only
 * then reads their rows.
 */
final class EventQueries {
    private static final String NEWEST_FIRST = "e.filed_at DESC, e.id DESC";

    /** Counting further would make every page as slow as the table is long. */
    private static final int COUNT_AHEAD = 10_000;

    /** A search that walks the events must pass many to count one. */
    private static final int COUNT_AHEAD_WHILE_WALKING = 1_000;

    /** A search that matches this many texts, or events, soon fills a page by walking from the newest event. */
    private static final int MANY_TEXTS = 2_000;

    private static final int MANY_EVENTS = 10_000;

    /** The index of people's events has the cause too, so no row is read for this. */
    private static final String WITH_CAUSES = " AND COALESCE(e.cause, e.reason, '') = ANY(?)";

    /** The outer join keeps H2 from starting with the events, and PostgreSQL sees through it. */
    private static final String OF_PEOPLE =
            "UNNEST(CAST(? AS VARCHAR ARRAY)) AS t (id) LEFT JOIN events e ON e.user_id = t.id WHERE e.user_id IS NOT NULL"
                    + WITH_CAUSES;

    private static final String OF_NOBODY = "events e WHERE e.user_id IS NULL" + WITH_CAUSES;

    /** How to find the ids. */
    private record Way(Select ids, String order, int countAhead) {}

    private record Joined(
            String id,
            String machineId,
            String machineName,
            @Nullable String userId,
            @Nullable TypedText name,
            boolean visitor,
            boolean granted,
            @Nullable String reason,
            @Nullable String bestReason,
            @Nullable String qualification,
            Instant at,
            boolean clockTrusted,
            Instant filedAt,
            @Nullable CredentialHash cardHash,
            @Nullable String credentialId,
            @Nullable TypedText cardLabel,
            boolean sentAfterRevocation) {
        Event event(Set<CredentialHash> taken) {
            boolean assignable = cardHash != null && !taken.contains(cardHash);
            return new Event(
                    id,
                    machineId,
                    machineName,
                    userId,
                    name,
                    visitor,
                    granted,
                    reason,
                    bestReason,
                    qualification,
                    at,
                    clockTrusted,
                    filedAt,
                    assignable,
                    credentialId,
                    cardLabel,
                    sentAfterRevocation);
        }
    }

    private EventQueries() {}

    static Page<Event> page(Tx tx, EventFilter filter, Paging paging) {
        Way way = way(tx, filter, paging.search());
        Page<String> ids = way.ids().cappedPage(tx, way.order(), paging, way.countAhead(), String.class);
        return ids.withItems(load(tx, ids.items()));
    }

    /** The events that come after {@code last} in the list, or from its start. */
    static List<Event> following(Tx tx, EventFilter filter, String search, @Nullable Event last, int limit) {
        Way way = way(tx, filter, search);
        if (last != null) {
            way.ids()
                    .where(
                            "e.filed_at <= ? AND (e.filed_at < ? OR e.id < ?)",
                            last.filedAt(),
                            last.filedAt(),
                            last.id());
        }
        return load(tx, way.ids().list(tx, way.order(), limit, String.class));
    }

    static Optional<Event> find(Tx tx, String id) {
        return load(tx, List.of(id)).stream().findFirst();
    }

    static Polled<Event> after(Tx tx, String cursor, EventFilter asked, Paging paging) {
        EventFilter filter = withSurvivor(tx, asked);
        EventSearch search = EventSearch.of(tx, paging.search());
        return Arrivals.EVENTS
                .after(tx, cursor, paging.perPage(), events -> search.amongEvents(filtered(events, filter)))
                .load(ids -> load(tx, ids).stream()
                        .sorted(Comparator.comparingInt(event -> ids.indexOf(event.id())))
                        .toList());
    }

    static SwipeTraffic.Hour hour(Tx tx, Instant start) {
        record Counts(long admitted, long refused) {}
        Counts counts = tx.one("""
                SELECT COUNT(*) FILTER (WHERE granted) AS admitted, COUNT(*) FILTER (WHERE NOT granted) AS refused
                FROM events WHERE filed_at >= ? AND filed_at < ?""", Counts.class, start, start.plus(Duration.ofHours(1)));
        return new SwipeTraffic.Hour(start, counts.admitted(), counts.refused());
    }

    /** The names of these people and visitors, by their ids. */
    static Map<String, String> names(Tx tx, List<String> ids) {
        record Name(String id, String name) {}
        return tx
                .list(
                        "SELECT id, name FROM users WHERE id = ANY(?) UNION ALL SELECT id, name FROM visitors WHERE id = ANY(?)",
                        Name.class,
                        ids,
                        ids)
                .stream()
                .collect(toMap(Name::id, Name::name, (person, visitor) -> visitor));
    }

    /** Each kiosk's name as a search sees it, by its id. */
    static Map<String, String> kioskWords(Tx tx) {
        record Words(String id, String search) {}
        return tx.list("SELECT id, search FROM machines", Words.class).stream()
                .collect(toMap(Words::id, Words::search));
    }

    private static EventFilter withSurvivor(Tx tx, EventFilter asked) {
        return asked.userId() == null
                ? asked
                : new EventFilter(
                        PersonStore.survivors(tx, List.of(asked.userId())).apply(asked.userId()),
                        asked.machineId(),
                        asked.granted(),
                        asked.cause(),
                        asked.from(),
                        asked.until());
    }

    private static Way way(Tx tx, EventFilter asked, String words) {
        EventFilter filter = withSurvivor(tx, asked);
        EventSearch search = EventSearch.of(tx, words);
        if (filter.userId() != null || Select.searchWords(words).isEmpty()) {
            return walk(filter, search, COUNT_AHEAD);
        }
        if (search.inTextAlone().isEmpty()) {
            return walk(filter, search, COUNT_AHEAD_WHILE_WALKING);
        }
        return EventTextStore.matching(tx, search, filter.granted(), MANY_TEXTS)
                .flatMap(texts -> withTexts(tx, texts))
                .map(found -> new Way(search.amongEvents(filtered(found, filter)), NEWEST_FIRST, COUNT_AHEAD))
                .orElseGet(() -> walk(filter, search, COUNT_AHEAD_WHILE_WALKING));
    }

    /** The events that may have one of these texts, if they are few. */
    private static Optional<Select> withTexts(Tx tx, List<EventTextStore.Text> texts) {
        List<String> people = EventTextStore.people(texts);
        List<String> causes = causes(texts, text -> text.userId() != null);
        List<String> ofNobody = causes(texts, text -> text.userId() == null);
        if (areMany(tx, OF_PEOPLE, people, causes) || (!ofNobody.isEmpty() && areMany(tx, OF_NOBODY, ofNobody))) {
            return Optional.empty();
        }
        String found = "(SELECT e.* FROM " + OF_PEOPLE;
        return Optional.of(
                ofNobody.isEmpty()
                        ? new Select("e.id", found + ") e", people, causes)
                        : new Select(
                                "e.id",
                                found + " UNION ALL SELECT e.* FROM " + OF_NOBODY + ") e",
                                people,
                                causes,
                                ofNobody));
    }

    private static List<String> causes(List<EventTextStore.Text> texts, Predicate<EventTextStore.Text> wanted) {
        return texts.stream()
                .filter(wanted)
                .map(EventTextStore.Text::cause)
                .distinct()
                .toList();
    }

    private static boolean areMany(Tx tx, String events, Object... values) {
        return tx.count("(SELECT 1 AS one FROM " + events + " LIMIT " + MANY_EVENTS + ") counted", values)
                == MANY_EVENTS;
    }

    /** H2 reads an index in order only if the order names all its columns, even those that the filter fixes. */
    private static Way walk(EventFilter filter, EventSearch search, int countAhead) {
        String fixed = filter.userId() != null
                ? "e.user_id, "
                : (filter.machineId() == null ? "" : "e.machine_id, ")
                        + (filter.granted() == null ? "" : "e.granted, ");
        Select ids = search.amongEvents(filtered(new Select("e.id", "events e"), filter));
        return new Way(ids, fixed + NEWEST_FIRST, countAhead);
    }

    private static Select filtered(Select events, EventFilter filter) {
        return events.whereGiven("e.user_id = ?", filter.userId())
                .whereGiven("e.machine_id = ?", filter.machineId())
                .whereGiven("e.granted = ?", filter.granted())
                .whereGiven("COALESCE(e.cause, e.reason) = ?", filter.cause())
                .whereGiven("e.filed_at >= ?", filter.from())
                .whereGiven("e.filed_at < ?", filter.until());
    }

    private static List<Event> load(Tx tx, List<String> ids) {
        return Batches.of(ids).stream().flatMap(batch -> loadBatch(tx, batch)).toList();
    }

    private static Stream<Event> loadBatch(Tx tx, List<String> ids) {
        List<Joined> rows = tx.list("""
                SELECT e.*, COALESCE(e.cause, e.reason) AS best_reason,
                    (SELECT m.name FROM machines m WHERE m.id = e.machine_id) AS machine_name,
                    (SELECT MAX(p.label) FROM periods p WHERE p.subject = e.credential_id AND p.kind = 'CARD'
                        AND (p.label <> '' OR COALESCE((SELECT c.extra FROM credentials c WHERE c.id = p.subject),
                            (SELECT u.source NOT IN ('LIST', 'LDAP') FROM users u WHERE u.id = p.user_id)))) AS card_label,
                    EXISTS (SELECT 1 FROM visitors v WHERE v.id = e.user_id) AS visitor
                FROM events e WHERE e.id = ANY(?) ORDER BY e.filed_at DESC, e.id DESC""", Joined.class, ids);
        Set<CredentialHash> taken = CardStore.taken(
                tx, rows.stream().map(Joined::cardHash).filter(Objects::nonNull).toList());
        return rows.stream().map(row -> row.event(taken));
    }

    /** When each of a person's cards was last swiped, by the card's id. */
    static Map<String, Instant> lastSwipes(Tx tx, String personId) {
        record Last(String cardId, Instant swipedAt) {}

        return tx.list("""
                SELECT credential_id AS card_id, MAX(filed_at) AS swiped_at FROM events
                WHERE user_id = ? AND credential_id IS NOT NULL GROUP BY credential_id""", Last.class, personId).stream().collect(toMap(Last::cardId, Last::swipedAt));
    }
}
