package dev.smartbox.hub.kiosks;

import static java.util.stream.Collectors.groupingBy;

import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.Period;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the periods of people that touch a stretch of time. Each map is by the person's id. */
record AdmissionQueries(Tx tx, Instant from, Instant until) {
    /** For more people than this, reading everyone is quicker than looking each up. */
    private static final int MOST_LOOKED_UP = 1000;

    private static final String TOUCHING = """
            SELECT user_id, subject, started_at, ended_at FROM periods
            WHERE kind = :kind AND started_at < :until AND (ended_at IS NULL OR ended_at > :from)""";

    /** A time in which a person had a working card, or had the group or the qualification {@code subject}. */
    record HeldPeriod(
            String userId,
            String subject,
            Instant startedAt,
            @Nullable Instant endedAt) {
        boolean covers(Instant time) {
            return !time.isBefore(startedAt) && (endedAt == null || time.isBefore(endedAt));
        }
    }

    Map<String, List<HeldPeriod>> memberships(Set<String> groups) {
        return byPerson(groups.stream().flatMap(group -> all(Period.Kind.GROUP, group)));
    }

    Map<String, List<HeldPeriod>> qualifications(Set<String> ids) {
        return byPerson(ids.stream().flatMap(id -> all(Period.Kind.QUALIFIED, id)));
    }

    Map<String, List<HeldPeriod>> workingCards() {
        return byPerson(all(Period.Kind.USABLE, ""));
    }

    Map<String, List<HeldPeriod>> workingCardsOf(Set<String> people) {
        if (people.size() > MOST_LOOKED_UP) {
            return byPerson(all(Period.Kind.USABLE, "").filter(period -> people.contains(period.userId())));
        }
        Named values = values(Period.Kind.USABLE).and("people", people);
        return byPerson(tx.list(TOUCHING + " AND user_id = ANY(:people)", HeldPeriod.class, values).stream());
    }

    /** Whether any active person has this group or qualification at present. */
    static boolean anyActiveHas(Tx tx, Period.Kind kind, String subject) {
        return tx.first("""
                SELECT p.user_id FROM periods p WHERE p.subject = ? AND p.kind = ? AND p.ended_at IS NULL
                AND EXISTS (SELECT 1 FROM users u WHERE u.id = p.user_id AND u.active) LIMIT 1""", String.class, subject, kind).isPresent();
    }

    /** Most periods cover the whole time. Their own times are not read, which is much quicker. */
    private Stream<HeldPeriod> all(Period.Kind kind, String subject) {
        Named values = values(kind).and("subject", subject);
        // Times are stored to the millisecond, so no period covers a part of one.
        List<HeldPeriod> partial = until.equals(from.plusMillis(1))
                ? List.of()
                : tx.list(
                        TOUCHING + " AND subject = :subject AND (started_at > :from OR ended_at < :until)",
                        HeldPeriod.class,
                        values);
        // As one text, because H2 writes a result of many rows to a file first.
        Stream<HeldPeriod> whole = tx.first("""
                SELECT STRING_AGG(user_id, ' ') FROM periods
                WHERE subject = :subject AND kind = :kind AND started_at <= :from AND (ended_at IS NULL OR ended_at >= :until)""", String.class, values).stream()
                .flatMap(ids -> Stream.of(ids.split(" ", -1)))
                .map(id -> new HeldPeriod(id, subject, from, null));
        return Stream.concat(partial.stream(), whole);
    }

    private Named values(Period.Kind kind) {
        return Named.of("kind", kind).and("from", from).and("until", until);
    }

    private static Map<String, List<HeldPeriod>> byPerson(Stream<HeldPeriod> periods) {
        return periods.collect(groupingBy(HeldPeriod::userId));
    }
}
