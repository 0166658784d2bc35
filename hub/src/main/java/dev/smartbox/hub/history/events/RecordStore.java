package dev.smartbox.hub.history.events;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.protocol.wire.KioskRecord;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@code records} table. */
public final class RecordStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("records");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.updateValues("records", "user_id", survivors);
        }

        @Override
        public void erase(Tx tx, String id) {
            anonymise(tx, List.of(id));
        }

        @Override
        public Map<String, List<?>> export(Tx tx, String id) {
            return Map.of("applicationRecords", following(tx, RecordFilter.ofUser(id), "", null, Integer.MAX_VALUE));
        }

        @Override
        public long prune(Tx tx, Cutoffs before) {
            List<ArrivalStore.Row> old = tx.list(
                    "SELECT id, filed_at FROM records WHERE filed_at < ? ORDER BY filed_at DESC LIMIT 500",
                    ArrivalStore.Row.class,
                    before.events());
            ArrivalStore.RECORDS.delete(tx, old);
            return old.size();
        }
    };

    /** Whether the person of the record {@code e} was then in the group with a given key. */
    static final String IN_GROUP = """
            EXISTS (SELECT 1 FROM periods p WHERE p.user_id = e.user_id AND p.kind = 'GROUP' AND CONCAT(p.subject, '') = ?
                AND p.started_at <= e.filed_at AND (p.ended_at IS NULL OR p.ended_at > e.filed_at))""";

    /** Counting further would make every page as slow as the table is long. */
    private static final int COUNT_AHEAD = 10_000;

    private record Stored(
            String id,
            String ownId,
            String machineId,
            String clientId,
            Instant at,
            Instant filedAt,
            boolean clockTrusted,
            String userId,
            String name,
            String swipeId,
            String type,
            String data,
            String search) {
        static Stored of(KioskRecord record, String machineId, String userId, Instant now) {
            // Roles below admin search this text for digits too.
            String search = Select.searchable(
                    new TypedText(record.name()).masked().value(),
                    record.clientId(),
                    record.type(),
                    record.key(),
                    record.data());
            return new Stored(
                    record.id().toString(),
                    record.key(),
                    machineId,
                    record.clientId(),
                    record.at(),
                    EventStore.filedAt(record.at(), record.clockTrusted(), now),
                    record.clockTrusted(),
                    userId,
                    record.name(),
                    record.swipeId().toString(),
                    record.type(),
                    record.data(),
                    search);
        }
    }

    private RecordStore() {}

    static Set<String> known(Tx tx, Collection<String> ids) {
        return new HashSet<>(tx.list("SELECT id FROM records WHERE id = ANY(?)", String.class, ids));
    }

    /** Stores those that the hub does not have yet, and gives their ids. The caller has locked the kiosk. */
    static List<ArrivalStore.Row> insertNew(Tx tx, String machineId, List<KioskRecord> uploaded, Instant now) {
        if (uploaded.isEmpty()) {
            return List.of();
        }
        Set<String> seen = known(tx, ids(uploaded));
        List<KioskRecord> fresh = uploaded.stream()
                .filter(record -> seen.add(record.id().toString()))
                .toList();
        List<String> userIds = fresh.stream().map(KioskRecord::userId).toList();
        UnaryOperator<String> survivor = PersonStore.survivors(tx, userIds);
        tx.insertAll(
                "records",
                fresh.stream()
                        .map(record -> Stored.of(record, machineId, survivor.apply(record.userId()), now))
                        .toList());
        anonymise(tx, EventStore.erasedAmong(tx, userIds));
        return fresh.stream()
                .map(record -> new ArrivalStore.Row(
                        record.id().toString(), EventStore.filedAt(record.at(), record.clockTrusted(), now)))
                .toList();
    }

    static Page<ApplicationRecord> page(Tx tx, RecordFilter filter, Paging paging) {
        Page<String> ids = filter.narrow(tx, new Select("e.id", "records e"), paging.search())
                .cappedPage(tx, filter.order(), paging, COUNT_AHEAD, String.class);
        return ids.withItems(load(tx, ids.items()));
    }

    /** The records that come after {@code last} in the list, or from its start. */
    static List<ApplicationRecord> following(
            Tx tx, RecordFilter filter, String search, @Nullable ApplicationRecord last, int most) {
        Select ids = filter.narrow(tx, new Select("e.id", "records e"), search);
        if (last != null) {
            ids.where(
                    "e.filed_at <= ? AND (e.filed_at < ? OR e.id < ?)",
                    last.filedAt(),
                    last.filedAt(),
                    last.recordId());
        }
        return Batches.of(ids.list(tx, filter.order(), most, String.class)).stream()
                .flatMap(batch -> load(tx, batch).stream())
                .toList();
    }

    /** In the order of the ids. */
    static List<ApplicationRecord> load(Tx tx, List<String> ids) {
        return tx.list("""
                SELECT e.own_id AS id, e.id AS record_id, e.user_id, e.name, e.machine_id, e.client_id, e.swipe_id, e.at,
                       e.clock_trusted, e.filed_at, e.type, e.data,
                       (SELECT m.name FROM machines m WHERE m.id = e.machine_id) AS machine_name,
                       EXISTS (SELECT 1 FROM visitors v WHERE v.id = e.user_id) AS visitor
                FROM records e WHERE e.id = ANY(?)""", ApplicationRecord.class, ids).stream()
                .sorted(Comparator.comparingInt(record -> ids.indexOf(record.recordId())))
                .toList();
    }

    /** The data goes too, because the hub cannot tell whether it names the person. */
    private static void anonymise(Tx tx, List<String> userIds) {
        if (!userIds.isEmpty()) {
            tx.update("""
                    UPDATE records SET user_id = NULL, name = NULL, swipe_id = NULL, data = 'null',
                        search = LOWER(client_id || ' ' || type || ' ' || own_id)
                    WHERE user_id = ANY(?)""", userIds);
        }
    }

    private static List<String> ids(List<KioskRecord> records) {
        return records.stream().map(record -> record.id().toString()).toList();
    }
}
