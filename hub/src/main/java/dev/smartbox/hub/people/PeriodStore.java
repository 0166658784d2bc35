package dev.smartbox.hub.people;

import static java.util.stream.Collectors.groupingBy;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.SiteStore;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.protocol.card.CredentialHash;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code periods} table: each person's cards, groups, access and blocks, with their dates. */
public final class PeriodStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("periods");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.updateValues("periods", "user_id", survivors);
        }

        @Override
        public void erase(Tx tx, String id) {
            tx.update("DELETE FROM periods WHERE user_id = ?", id);
        }

        @Override
        public Map<String, List<?>> export(Tx tx, String id) {
            return Map.of("history", of(tx, id));
        }

        // Periods that ended before the oldest events that are kept.
        @Override
        public long prune(Tx tx, Cutoffs before) {
            long deleted = tx.update(
                    "DELETE FROM periods WHERE seq IN (SELECT seq FROM periods WHERE ended_at < ? LIMIT 500)",
                    before.events());
            if (deleted > 0) {
                SiteStore.raiseHistorySince(tx, before.events());
            }
            return deleted;
        }
    };

    private static final String COLUMNS = "p.*, p.started_at AS since, p.ended_at AS until";

    /** Something that is true of a person now. */
    record Fact(
            String userId,
            Period.Kind kind,
            String subject,
            String label,
            @Nullable String cardHash) {
        static Stream<Fact> of(Standing standing, List<String> groups) {
            Person person = standing.person();
            List<Card> cards = standing.cards();
            return Stream.of(
                            cards.stream()
                                    .map(card -> new Fact(
                                            person.id(),
                                            card.isMain() ? Period.Kind.CARD : Period.Kind.SPELLING,
                                            card.mainId(),
                                            card.label().value(),
                                            card.hash().value())),
                            cards.stream()
                                    .filter(Card::isMain)
                                    .flatMap(card -> standing.obstacle(card).stream()
                                            .map(obstacle -> new Fact(
                                                    person.id(),
                                                    Period.Kind.REFUSED,
                                                    card.id(),
                                                    obstacle.name(),
                                                    null))),
                            groups.stream().map(group -> new Fact(person.id(), Period.Kind.GROUP, group, "", null)),
                            cards.stream()
                                    .filter(card -> card.worksFor(person))
                                    .limit(1)
                                    .map(card -> new Fact(person.id(), Period.Kind.USABLE, "", "", null)),
                            Stream.of(Period.Kind.ALLOWED, Period.Kind.BLOCKED)
                                    .filter(kind -> kind == Period.Kind.ALLOWED ? person.allowed() : person.isBarred())
                                    .map(kind -> new Fact(person.id(), kind, "", "", null)))
                    .flatMap(facts -> facts);
        }
    }

    /** Who held a card, and when. */
    public record Holding(
            CredentialHash hash,
            String cardId,
            String personId,
            String name,
            Instant since,
            @Nullable Instant until) {
        public boolean covers(Instant time) {
            return !time.isBefore(since) && (until == null || time.isBefore(until));
        }
    }

    private PeriodStore() {}

    /** Oldest first. */
    public static List<Period> of(Tx tx, String personId) {
        return tx.list(
                "SELECT " + COLUMNS
                        + " FROM periods p WHERE user_id = ? AND kind NOT IN ('SPELLING', 'USABLE', 'REFUSED') ORDER BY started_at, seq",
                Period.class,
                personId);
    }

    /** The ids of those who are in any of these groups now. They are sorted, so that a batch of them lies close in each index. */
    public static Set<String> members(Tx tx, Collection<String> groupKeys) {
        Set<String> ids = new TreeSet<>();
        for (List<String> batch : Batches.of(groupKeys)) {
            ids.addAll(tx.list(
                    "SELECT DISTINCT user_id FROM periods WHERE subject = ANY(?) AND CONCAT(kind, '') = 'GROUP' AND ended_at IS NULL",
                    String.class,
                    batch));
        }
        return ids;
    }

    /** Each person's times in groups. */
    public static Map<String, List<Period>> inGroups(Tx tx, Collection<String> personIds) {
        record Owned(String userId, Period period) {}

        return tx
                .list(
                        "SELECT " + COLUMNS + " FROM periods p WHERE user_id = ANY(?) AND kind = 'GROUP'",
                        Owned.class,
                        personIds)
                .stream()
                .collect(groupingBy(Owned::userId, Collectors.mapping(Owned::period, Collectors.toList())));
    }

    /** When these cards did not work, and why. With a plain condition on the kind, H2 would read the whole index. */
    public static List<Period> obstacles(Tx tx, Collection<String> cardIds) {
        return cardIds.isEmpty()
                ? List.of()
                : tx.list(
                        "SELECT " + COLUMNS + " FROM periods p WHERE subject = ANY(?) AND CONCAT(kind, '') = 'REFUSED'",
                        Period.class,
                        cardIds);
    }

    public static List<Holding> holdings(Tx tx, Collection<CredentialHash> cards) {
        return tx.list("SELECT " + COLUMNS + """
                , p.card_hash AS hash, p.subject AS card_id, p.user_id AS person_id, u.name
                FROM periods p JOIN users u ON u.id = p.user_id WHERE p.card_hash = ANY(?)""", Holding.class, cards);
    }

    /** Ends these people's periods that are no longer true, and starts the new ones. */
    static void follow(Tx tx, Collection<String> personIds, Collection<Fact> facts, Instant now) {
        record Open(long seq, Fact fact) {}
        record Begun(Fact fact, Instant startedAt) {}

        Set<Fact> fresh = new LinkedHashSet<>(facts);
        StringJoiner ended = new StringJoiner(", ");
        for (Open open : tx.list(
                "SELECT seq, user_id, kind, subject, label, card_hash FROM periods"
                        + " WHERE user_id = ANY(?) AND ended_at IS NULL ORDER BY started_at, seq",
                Open.class,
                personIds)) {
            if (!fresh.remove(open.fact())) {
                ended.add(Long.toString(open.seq()));
            }
        }
        if (ended.length() > 0) {
            tx.update("UPDATE periods SET ended_at = GREATEST(started_at, ?) WHERE seq IN (" + ended + ")", now);
        }
        tx.insertAll("periods", fresh.stream().map(fact -> new Begun(fact, now)).toList());
    }

    /** From when the periods are complete. */
    public static Instant keptSince(Tx tx) {
        return SiteStore.historySince(tx);
    }
}
