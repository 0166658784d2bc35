package dev.smartbox.hub.sources.mirror;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.JsonColumn;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.SortKey;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.provisioning.plan.Employee;
import dev.smartbox.provisioning.plan.MirrorState.MirrorStatus;
import dev.smartbox.provisioning.plan.RecordCard;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RecordTerms;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes the mirror's records. */
public final class EmployeeStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("source_records");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.updateValues("source_records", "user_id", survivors);
            tx.updateValues("source_records", "previous_user_id", survivors);
        }

        // The records that they hold are erased by number. This forgets those that they held before.
        @Override
        public void erase(Tx tx, String id) {
            tx.update(
                    "UPDATE source_records SET previous_user_id = NULL, previous_name = NULL WHERE previous_user_id = ?",
                    id);
        }
    };

    private static final String LAST_PULL =
            "(SELECT pulled_at FROM source_pulls p WHERE p.source_id = source_records.source_id)";

    private record Held(
            RecordKey userNumber,
            String writtenNumber,
            String name,
            MirrorStatus standing,
            @Nullable CredentialHash cardHash,
            @JsonColumn @Nullable RecordTerms terms,
            String userId,
            Instant heldSince,
            @Nullable Instant joinedAt) {

        HeldRecord record() {
            return new HeldRecord(
                    userNumber,
                    writtenNumber,
                    name,
                    standing,
                    cardHash,
                    requireNonNullElse(terms, RecordTerms.NONE),
                    userId,
                    heldSince,
                    requireNonNullElse(joinedAt, heldSince));
        }
    }

    /** A record's number, its name and its person. */
    public record Holder(RecordKey userNumber, String writtenNumber, String name, String userId) {}

    private record Known(
            RecordKey userNumber,
            String writtenNumber,
            @Nullable CredentialHash cardHash) {}

    /** A record as a pull that finds it first would store it. */
    private record Pulled(
            RecordKey userNumber,
            String sourceId,
            String writtenNumber,
            String name,
            MirrorStatus standing,
            @Nullable CredentialHash cardHash,
            @JsonColumn @Nullable RecordTerms terms,
            Instant firstSeenAt,
            @Nullable Instant deactivatedAt,
            String search,
            SortKey sortKey,
            @Nullable String userId,
            @Nullable Instant heldSince) {

        static Pulled of(MirroredEmployee row, @Nullable String holderId, Instant pulledAt) {
            Employee employee = row.employee();
            return new Pulled(
                    employee.key(),
                    employee.key().sourceId(),
                    employee.writtenNumber(),
                    employee.name(),
                    employee.allowed() ? MirrorStatus.ALLOWED : MirrorStatus.SWITCHED_OFF,
                    row.cardHash(),
                    employee.key().ofErgoFlow() ? null : employee.terms(),
                    pulledAt,
                    employee.allowed() ? null : pulledAt,
                    EmployeeStore.search(employee.name(), employee.writtenNumber(), texts(employee.spellings())),
                    EmployeeStore.sortKey(employee.name(), employee.key()),
                    holderId,
                    holderId == null ? null : pulledAt);
        }
    }

    private EmployeeStore() {}

    /** Oldest first. */
    public static List<HeldRecord> ofPeople(Tx tx, Collection<String> personIds) {
        return where(tx, "user_id = ANY(?) ORDER BY held_since, user_number", personIds);
    }

    /** Those of these records that have a holder. */
    public static List<HeldRecord> withHolders(Tx tx, Collection<RecordKey> keys) {
        return where(tx, "user_number = ANY(?) AND CONCAT(user_id, '') <> ''", keys);
    }

    /** As {@link #withHolders}, for a caller that needs only the names and the people. */
    public static Map<RecordKey, Holder> holders(Tx tx, Collection<RecordKey> keys) {
        return tx
                .list(
                        "SELECT user_number, written_number, name, user_id FROM source_records WHERE user_number = ANY(?) AND CONCAT(user_id, '') <> ''",
                        Holder.class,
                        keys)
                .stream()
                .collect(toMap(Holder::userNumber, holder -> holder));
    }

    /**
     * Orders these records by their people's ids. Most rows and indexes that a change to people touches lie in that order, so a
     * batch rewrites few pages.
     */
    public static Comparator<RecordKey> byHolder(Tx tx, Collection<RecordKey> keys) {
        Map<RecordKey, String> ids = new HashMap<>();
        Batches.ofPeople(new TreeSet<>(keys))
                .forEach(batch -> holders(tx, batch).forEach((key, holder) -> ids.put(key, holder.userId())));
        return Comparator.comparing((RecordKey key) -> ids.getOrDefault(key, ""))
                .thenComparing(key -> key);
    }

    /** It reads the whole table, which suits only a rare request. */
    public static List<HeldRecord> withCard(Tx tx, CredentialHash card) {
        return where(tx, "card_hash = ? AND user_id IS NOT NULL", card);
    }

    /** Of a list or a directory. */
    public static List<HeldRecord> activeOrListed(Tx tx, String sourceId) {
        return where(tx, "source_id = ? AND (standing IN ('ALLOWED', 'HELD') OR last_seen_at IS NULL)", sourceId);
    }

    public static boolean hasActive(Tx tx, String sourceId) {
        return tx.count("source_records WHERE source_id = ? AND CONCAT(standing, '') IN ('ALLOWED', 'HELD')", sourceId)
                > 0;
    }

    /** The active records that lack a card because someone else had it. */
    public static List<HeldRecord> awaitingCards(Tx tx) {
        return where(
                tx,
                "awaits_card = ? AND CONCAT(standing, '') IN ('ALLOWED', 'HELD') ORDER BY held_since, user_number",
                true);
    }

    public static void setAwaitsCard(Tx tx, Collection<RecordKey> keys, boolean awaits) {
        if (!keys.isEmpty()) {
            tx.update(
                    "UPDATE source_records SET awaits_card = :awaits WHERE user_number = ANY(:keys) AND awaits_card <> :awaits",
                    Named.of("awaits", awaits).and("keys", keys));
        }
    }

    private static List<HeldRecord> where(Tx tx, String condition, Object value) {
        return tx.list("SELECT * FROM source_records WHERE " + condition, Held.class, value).stream()
                .map(Held::record)
                .toList();
    }

    /** Notes the holder and the name that a record has now, before it goes to someone else. */
    public static void rememberHolder(Tx tx, RecordKey key) {
        tx.update(
                "UPDATE source_records SET previous_user_id = user_id, previous_name = name, held_since = NULL, joined_at = NULL WHERE user_number = ?",
                key);
    }

    public static void forgetPreviousHolder(Tx tx, RecordKey key) {
        tx.update("UPDATE source_records SET previous_user_id = NULL, previous_name = NULL WHERE user_number = ?", key);
    }

    /** The guard holds these from now on, or goes on holding them. */
    public static void markHeld(Tx tx, List<RecordKey> batch) {
        tx.update(
                "UPDATE source_records SET standing = 'HELD' WHERE user_number = ANY(?) AND CONCAT(standing, '') = 'ALLOWED'",
                batch);
    }

    /** It comes before {@link PullTimeStore#set}. */
    public static void markUnlisted(Tx tx, List<RecordKey> batch) {
        tx.update(
                "UPDATE source_records SET last_seen_at = " + LAST_PULL
                        + " WHERE user_number = ANY(?) AND last_seen_at IS NULL",
                batch);
    }

    /** That also ends their holds. */
    public static void markListed(Tx tx, List<RecordKey> batch) {
        tx.update(
                "UPDATE source_records SET last_seen_at = NULL, standing = CASE WHEN standing = 'HELD' THEN 'ALLOWED' ELSE standing END WHERE user_number = ANY(?)",
                batch);
    }

    /** The employees in the same order, with what the mirror already knows of ErgoFlow's numbers. */
    public static List<MirroredEmployee> recall(Tx tx, List<Employee> employees) {
        Map<RecordKey, Known> known = new HashMap<>();
        for (List<RecordKey> batch : Batches.of(employees.stream()
                .map(Employee::key)
                .filter(RecordKey::ofErgoFlow)
                .toList())) {
            tx.each(
                    "SELECT user_number, written_number, card_hash FROM source_records WHERE user_number = ANY(?)",
                    Known.class,
                    row -> known.put(row.userNumber(), row),
                    batch);
        }
        return employees.stream()
                .map(employee -> recalled(employee, known.get(employee.key())))
                .toList();
    }

    private static MirroredEmployee recalled(Employee employee, @Nullable Known row) {
        return row == null
                ? MirroredEmployee.of(employee)
                : new MirroredEmployee(employee.withWrittenNumber(row.writtenNumber()), row.cardHash());
    }

    /** Deletes the row, and gives its card's hash if it had one. */
    public static List<CredentialHash> erase(Tx tx, RecordKey key) {
        List<CredentialHash> hashes = tx.list(
                "SELECT card_hash FROM source_records WHERE user_number = ? AND card_hash IS NOT NULL",
                CredentialHash.class,
                key);
        tx.update("DELETE FROM source_records WHERE user_number = ?", key);
        return hashes;
    }

    /** {@code holders} has the person of each record that has one. */
    public static void save(Tx tx, List<MirroredEmployee> batch, Map<RecordKey, String> holders, Instant pulledAt) {
        List<Pulled> rows = batch.stream()
                .map(row -> Pulled.of(row, holders.get(row.employee().key()), pulledAt))
                .toList();
        Set<RecordKey> known = new HashSet<>(tx.list(
                "SELECT user_number FROM source_records WHERE user_number = ANY(?)",
                RecordKey.class,
                rows.stream().map(Pulled::userNumber).toList()));
        tx.insertAll(
                "source_records",
                rows.stream().filter(row -> !known.contains(row.userNumber())).toList());
        rows.stream()
                .filter(row -> known.contains(row.userNumber()))
                .forEach(row -> tx.update("""
                UPDATE source_records SET name = :name, written_number = :written_number, standing = :standing,
                    card_hash = :card_hash, terms = :terms, search = :search, sort_key = :sort_key, user_id = :user_id,
                    held_since = COALESCE(held_since, :held_since),
                    joined_at = CASE WHEN :allowed AND deactivated_at IS NOT NULL THEN :first_seen_at ELSE joined_at END,
                    deactivated_at = CASE WHEN :allowed THEN NULL ELSE COALESCE(deactivated_at, :deactivated_at) END
                WHERE user_number = :user_number""", Named.of(row).and("allowed", row.standing() == MirrorStatus.ALLOWED)));
    }

    /** Notes which other spellings the card of ErgoFlow's record really matches. */
    public static void setSpellings(Tx tx, RecordKey key, List<CardNumber> spellings) {
        tx.update(
                "UPDATE source_records SET spellings = ? WHERE user_number = ?",
                String.join("\n", texts(spellings)),
                key);
    }

    /** Those of these records whose card matches other spellings. */
    public static Set<RecordKey> withSpellings(Tx tx, Collection<RecordKey> keys) {
        return Set.copyOf(tx.list(
                "SELECT user_number FROM source_records WHERE user_number = ANY(?) AND spellings <> ''",
                RecordKey.class,
                keys));
    }

    /** For those of these numbers that are another spelling of a record's number, the number that it is stored under. */
    public static Map<CardNumber, CardNumber> keysOfSpellings(Tx tx, Set<CardNumber> numbers) {
        record Spelled(CardNumber userNumber, String spellings) {}
        Map<CardNumber, CardNumber> keys = new HashMap<>();
        tx.each(
                "SELECT user_number, spellings FROM source_records WHERE spellings <> ''",
                Spelled.class,
                row -> row.spellings()
                        .lines()
                        .map(CardNumber::new)
                        .filter(numbers::contains)
                        .forEach(spelling -> keys.put(spelling, row.userNumber())));
        return keys;
    }

    /** The same for one number. */
    public static Optional<CardNumber> keyOfSpelling(Tx tx, CardNumber number) {
        return Optional.ofNullable(keysOfSpellings(tx, Set.of(number)).get(number));
    }

    /** Deactivates people who are absent. */
    public static void markLeft(Tx tx, List<RecordKey> batch, Instant at) {
        tx.update(
                "UPDATE source_records SET standing = 'LEFT', deactivated_at = COALESCE(deactivated_at, ?) WHERE user_number = ANY(?)",
                at,
                batch);
    }

    /** For a source that is deleted, and so lists nobody. */
    public static void unlistAll(Tx tx, String sourceId) {
        tx.update(
                "UPDATE source_records SET last_seen_at = " + LAST_PULL
                        + " WHERE source_id = ? AND last_seen_at IS NULL",
                sourceId);
    }

    /** Stops a record as an earlier pull did. */
    static void stopAsOf(Tx tx, RecordKey key, MirrorStatus status, Instant at) {
        tx.update(
                "UPDATE source_records SET standing = :standing, deactivated_at = COALESCE(deactivated_at, :at),"
                        + " last_seen_at = CASE WHEN :gone THEN COALESCE(last_seen_at, " + LAST_PULL
                        + ") ELSE last_seen_at END WHERE user_number = :key",
                Named.of("standing", status)
                        .and("at", at)
                        .and("gone", status == MirrorStatus.LEFT)
                        .and("key", key));
    }

    static void setTerms(Tx tx, RecordKey key, RecordTerms terms) {
        CredentialHash first =
                terms.cards().stream().findFirst().map(RecordCard::hash).orElse(null);
        tx.update(
                "UPDATE source_records SET terms = :terms, card_hash = :card_hash WHERE user_number = :key",
                Named.of("terms", Json.write(terms)).and("card_hash", first).and("key", key));
    }

    /** The records that got their holder after this time, by rows that their list sent before it. */
    static List<RecordKey> givenLate(Tx tx, Instant at) {
        return tx.list(
                "SELECT user_number FROM source_records WHERE source_id IN (SELECT source_id FROM source_pulls WHERE source_id <> 'ergoflow' AND pulled_at < ?) AND held_since > ?",
                RecordKey.class,
                at,
                at);
    }

    /** The numbers of the records that never had a person. Only ErgoFlow has such records. */
    public static List<CardNumber> withoutHolder(Tx tx) {
        return tx.list("SELECT user_number FROM source_records WHERE user_id IS NULL", CardNumber.class);
    }

    /** Those of the records that the guard holds. */
    public static List<RecordKey> held(Tx tx, List<RecordKey> batch) {
        return tx.list(
                "SELECT user_number FROM source_records WHERE user_number = ANY(?) AND CONCAT(standing, '') = 'HELD'",
                RecordKey.class,
                batch);
    }

    /** In all sources. */
    public static long countHeld(Tx tx) {
        return tx.count("source_records WHERE standing = 'HELD'");
    }

    /** The records that were active just before that time. */
    public static long countActiveAt(Tx tx, String sourceId, Instant at) {
        return tx.count(
                "source_records WHERE source_id = ? AND first_seen_at < ? AND (deactivated_at IS NULL OR deactivated_at >= ?)",
                sourceId,
                at,
                at);
    }

    /** Computes the columns that follow from the names of these records again. */
    public static void renewKeys(Tx tx, Collection<String> keys) {
        record Stored(RecordKey userNumber, String name, String writtenNumber, String spellings) {}
        for (Stored row : tx.list("SELECT * FROM source_records WHERE user_number = ANY(?)", Stored.class, keys)) {
            tx.update(
                    "UPDATE source_records SET search = ?, sort_key = ? WHERE user_number = ?",
                    search(
                            row.name(),
                            row.writtenNumber(),
                            row.spellings().lines().toList()),
                    sortKey(row.name(), row.userNumber()),
                    row.userNumber());
        }
    }

    private static List<String> texts(Collection<CardNumber> numbers) {
        return numbers.stream().map(CardNumber::value).toList();
    }

    private static SortKey sortKey(String name, RecordKey key) {
        return SortKey.of(name, key.number().map(CardNumber::value).orElse(""));
    }

    private static String search(String name, String writtenNumber, List<String> spellings) {
        return Select.searchable(name, writtenNumber, String.join(" ", spellings));
    }
}
