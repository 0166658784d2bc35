package dev.smartbox.kiosk.journal;

import dev.smartbox.kiosk.store.ChecksummedJson;
import dev.smartbox.kiosk.store.Sql;
import dev.smartbox.protocol.wire.KioskRecord;
import java.util.List;

/** Finds a record by the application's own key. A key is forgotten with its entry. */
final class RecordKeys {
    static final String SCHEMA = """
            CREATE TABLE IF NOT EXISTS record_key (
              client_id VARCHAR, own_key VARCHAR, seq BIGINT NOT NULL REFERENCES entry ON DELETE CASCADE,
              PRIMARY KEY (client_id, own_key))""";

    private RecordKeys() {}

    /** Appends the record unless its key is there already. */
    static Journal.RecordResult appendOnce(Sql sql, KioskRecord record, long capacity) {
        List<KioskRecord> earlier = sql.list(
                "SELECT e.sealed FROM record_key k JOIN entry e ON e.seq = k.seq WHERE k.client_id = ? AND k.own_key = ?",
                row -> ChecksummedJson.read(row.getString(1), KioskRecord.class),
                record.clientId(),
                record.key());
        if (!earlier.isEmpty()) {
            return earlier.getFirst().id().equals(record.id())
                    ? Journal.RecordResult.REPEAT
                    : Journal.RecordResult.KEY_TAKEN;
        }
        new JournalEntries(sql).append(record, capacity);
        return Journal.RecordResult.ADDED;
    }

    static void note(Sql sql, KioskRecord record, long seq) {
        sql.update("MERGE INTO record_key VALUES (?, ?, ?)", record.clientId(), record.key(), seq);
    }
}
