package dev.smartbox.hub.people;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.protocol.card.CredentialHash;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@code credentials} table. */
public final class CardStore {
    private record Stored(
            String id,
            String userId,
            TypedText label,
            CredentialHash valueHash,
            boolean extra,
            boolean blocked,
            boolean allowed,
            @Nullable Instant validUntil,
            @Nullable String spellingOf) {
        static Stored of(Card card) {
            return new Stored(
                    card.id(),
                    card.userId(),
                    card.label(),
                    card.hash(),
                    card.extra(),
                    card.blocked(),
                    card.allowed(),
                    card.validUntil(),
                    card.spellingOf());
        }
    }

    private CardStore() {}

    /** Cards that a source lists come before extra ones. Other spellings are included. */
    public static List<Card> of(Tx tx, Collection<String> userIds) {
        return where(tx, "user_id = ANY(?) ORDER BY extra, allowed DESC, label, id", userIds);
    }

    public static List<Card> byHashes(Tx tx, Collection<CredentialHash> hashes) {
        return where(tx, "value_hash = ANY(?)", hashes);
    }

    /** The cards that have one of these hashes under any spelling. */
    public static List<Card> matching(Tx tx, Collection<CredentialHash> hashes) {
        return byIds(tx, byHashes(tx, hashes).stream().map(Card::mainId).toList());
    }

    /** Those of the hashes whose card somebody holds, and that is not free to give. */
    public static Set<CredentialHash> taken(Tx tx, Collection<CredentialHash> hashes) {
        if (hashes.isEmpty()) {
            return Set.of();
        }
        List<Card> cards = byHashes(tx, hashes);
        Map<String, Person> holders = PersonStore.byIds(
                        tx, cards.stream().map(Card::userId).toList())
                .stream()
                .collect(toMap(Person::id, person -> person));
        return cards.stream()
                .filter(card -> holders.containsKey(card.userId()) && !card.isFreeToGive(holders.get(card.userId())))
                .map(Card::hash)
                .collect(toSet());
    }

    public static List<Card> byIds(Tx tx, Collection<String> ids) {
        return ids.isEmpty() ? List.of() : where(tx, "id = ANY(?) ORDER BY id", ids);
    }

    public static void insert(Tx tx, List<Card> cards) {
        tx.insertAll("credentials", cards.stream().map(Stored::of).toList());
    }

    static void setAllowed(Tx tx, List<Card> cards) {
        cards.stream()
                .collect(groupingBy(Card::allowed, Collectors.mapping(Card::id, Collectors.toList())))
                .forEach((allowed, ids) ->
                        tx.update("UPDATE credentials SET allowed = ? WHERE id = ANY(?)", allowed, ids));
    }

    static void move(Tx tx, Map<String, String> survivors) {
        tx.updateValues("credentials", "user_id", survivors);
    }

    public static void setBlocked(Tx tx, Card card, boolean blocked) {
        tx.update(
                "UPDATE credentials SET blocked = ? WHERE user_id = ? AND COALESCE(spelling_of, id) = ?",
                blocked,
                card.userId(),
                card.mainId());
    }

    /** Only {@link PersonPublisher#delete} calls this, so that no card outlives its row in the feed. */
    static void delete(Tx tx, List<String> ids) {
        tx.update("DELETE FROM credentials WHERE id = ANY(?)", ids);
    }

    private static List<Card> where(Tx tx, String condition, Collection<?> values) {
        return tx.list("SELECT *, value_hash AS hash FROM credentials WHERE " + condition, Card.class, values);
    }
}
