package dev.smartbox.hub.sources.rows;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.protocol.card.CredentialHash;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The {@code card_fingerprints} table. It is only a cache, which spares a known card its bcrypt. */
public final class CardFingerprintStore {
    /** A card that nobody has is remembered so long, for the next preview or upload. */
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);

    private static final String UNUSED =
            " AND NOT EXISTS (SELECT 1 FROM credentials c WHERE c.value_hash = card_fingerprints.card_hash)";

    record Fingerprint(String fingerprint, String keyMark, CredentialHash cardHash, Instant madeAt) {}

    private CardFingerprintStore() {}

    static Map<String, CredentialHash> find(Tx tx, Collection<String> fingerprints) {
        record Found(String fingerprint, CredentialHash cardHash) {}
        Map<String, CredentialHash> hashes = new HashMap<>();
        // H2 compares each row with every one of the values, so short batches are faster.
        for (List<String> batch : Batches.ofPeople(fingerprints)) {
            tx.each(
                    "SELECT fingerprint, card_hash FROM card_fingerprints WHERE fingerprint = ANY(?)",
                    Found.class,
                    row -> hashes.put(row.fingerprint(), row.cardHash()),
                    batch);
        }
        return hashes;
    }

    /** The caller holds the feed's lock, since another run may bring the same card. */
    static void add(Tx tx, List<Fingerprint> made) {
        Set<String> known =
                find(tx, made.stream().map(Fingerprint::fingerprint).toList()).keySet();
        tx.insertAll(
                "card_fingerprints",
                made.stream().filter(row -> !known.contains(row.fingerprint())).toList());
    }

    /** Whether this key's fingerprints include the card of each active record. */
    static boolean cover(Tx tx, String sourceId, String keyMark) {
        return tx.count("""
                source_records e WHERE source_id = ? AND CONCAT(standing, '') IN ('ALLOWED', 'HELD') AND card_hash IS NOT NULL
                AND NOT EXISTS (SELECT 1 FROM card_fingerprints f WHERE f.card_hash = e.card_hash AND f.key_mark = ?)""", sourceId, keyMark) == 0;
    }

    /** For an erasure. */
    public static void forget(Tx tx, Collection<CredentialHash> hashes) {
        tx.update("DELETE FROM card_fingerprints WHERE card_hash = ANY(?)", hashes);
    }

    /** Gives the short transactions that delete what has been unused for long. A card that is given meanwhile stays. */
    public static List<Consumer<Tx>> stepsToSweep(Tx tx, Instant now) {
        return Batches.of(tx.list(
                        "SELECT fingerprint FROM card_fingerprints WHERE made_at < ?" + UNUSED,
                        String.class,
                        now.minus(KEPT_UNUSED)))
                .stream()
                .<Consumer<Tx>>map(batch ->
                        step -> step.update("DELETE FROM card_fingerprints WHERE fingerprint = ANY(?)" + UNUSED, batch))
                .toList();
    }
}
