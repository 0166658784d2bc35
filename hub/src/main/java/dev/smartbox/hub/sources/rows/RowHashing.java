package dev.smartbox.hub.sources.rows;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.site.SiteKey;
import dev.smartbox.hub.people.ExtraCard;
import dev.smartbox.hub.people.HashingThreads;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.RecordCard;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/** Turns the cards of rows into hashes. A card costs one bcrypt, and after that a keyed fingerprint finds its hash. */
public final class RowHashing {
    /** How long finished hashes may wait before they are stored and reported. */
    private static final Duration STEP = Duration.ofSeconds(1);

    /** Of the part of a bcrypt hash that follows its salt. */
    private static final int HASH_LENGTH = 31;

    /** Hears how many hashes are made. It may throw to end the work. */
    public interface Progress {
        Progress NONE = (done, total) -> {};

        void at(int done, int total);
    }

    private final Database database;
    private final Site site;
    private final SiteKey key;
    private final Feed feed;
    private final Clock clock;

    public RowHashing(Database database, Site site, SiteKey key, Feed feed, Clock clock) {
        this.database = database;
        this.site = site;
        this.key = key;
        this.feed = feed;
        this.clock = clock;
    }

    /** The cards of some rows, as far as they are hashed. */
    public final class Work {
        private final List<WrittenRow> rows;
        private final Map<CardNumber, String> fingerprints = new LinkedHashMap<>();
        private final Map<String, CredentialHash> hashes;

        private Work(List<WrittenRow> rows) {
            this.rows = rows;
            rows.stream()
                    .flatMap(row -> row.cards().stream())
                    .flatMap(card -> ExtraCard.spellings(card).stream())
                    .forEach(number ->
                            fingerprints.computeIfAbsent(number, first -> fingerprint("card " + first.value())));
            hashes = database.read(tx -> CardFingerprintStore.find(tx, fingerprints.values()));
        }

        public boolean isDone() {
            return hashes.size() == fingerprints.size();
        }

        /** A row with a card that has no hash yet says so. */
        public List<PulledRow> rows() {
            return rows.stream().map(this::hashed).toList();
        }

        /** For a plan that is only shown. A card with no hash yet gets a made-up one, which matches nothing else. */
        public List<PulledRow> rowsWithStandIns() {
            String salt = site.salt().value();
            fingerprints
                    .values()
                    .forEach(fingerprint -> hashes.computeIfAbsent(
                            fingerprint, unknown -> new CredentialHash(salt + unknown.substring(0, HASH_LENGTH))));
            return rows();
        }

        private PulledRow hashed(WrittenRow written) {
            List<RecordCard> cards = new ArrayList<>(written.row().cards());
            boolean incomplete = false;
            for (String card : written.cards()) {
                List<@Nullable CredentialHash> found = ExtraCard.spellings(card).stream()
                        .map(number -> hashes.get(fingerprints.get(number)))
                        .toList();
                incomplete |= found.contains(null);
                if (found.getFirst() != null) {
                    cards.add(RecordCard.of(
                            found.stream().filter(Objects::nonNull).toList()));
                }
            }
            return written.row().withCards(cards, incomplete);
        }

        /** Hashes the rest, on every core. What is done stays done if it is cut short. */
        public List<PulledRow> finish(Progress progress) {
            ExecutorService cores = HashingThreads.onePerCore();
            try {
                Queue<CompletableFuture<CardFingerprintStore.Fingerprint>> waiting = new ArrayDeque<>();
                String mark = keyMark();
                fingerprints.forEach((number, fingerprint) -> {
                    if (!hashes.containsKey(fingerprint)) {
                        waiting.add(CompletableFuture.supplyAsync(
                                () -> new CardFingerprintStore.Fingerprint(
                                        fingerprint, mark, site.salt().hash(number), clock.instant()),
                                cores));
                    }
                });
                for (int total = waiting.size(); !waiting.isEmpty(); progress.at(total - waiting.size(), total)) {
                    store(takeSome(waiting, Batches.PEOPLE_UNDER_LOCK));
                }
            } finally {
                cores.shutdownNow();
            }
            return rows();
        }

        private void store(List<CardFingerprintStore.Fingerprint> made) {
            database.change(tx -> {
                feed.lock(tx);
                CardFingerprintStore.add(tx, made);
            });
            made.forEach(row -> hashes.put(row.fingerprint(), row.cardHash()));
        }
    }

    /** Looks the cards up, and hashes none yet. */
    public Work begin(List<WrittenRow> rows) {
        return new Work(rows);
    }

    /**
     * Whether the card of each active record has a fingerprint, which is not so after a change of the secret key. If
     * so, a card that {@link #begin} does not find is on none of this source's active records.
     */
    public boolean knowsCardsOf(String sourceId) {
        return database.read(tx -> CardFingerprintStore.cover(tx, sourceId, keyMark()));
    }

    private String keyMark() {
        return fingerprint("mark");
    }

    private String fingerprint(String text) {
        return key.fingerprint(site.salt().value() + " " + text);
    }

    /** The next results in their order: as many as are ready within a moment. */
    public static <T> List<T> takeSome(Queue<CompletableFuture<T>> waiting, int most) {
        long start = System.nanoTime();
        List<T> some = new ArrayList<>();
        while (!waiting.isEmpty() && some.size() < most && System.nanoTime() - start < STEP.toNanos()) {
            some.add(waiting.remove().join());
        }
        return some;
    }
}
