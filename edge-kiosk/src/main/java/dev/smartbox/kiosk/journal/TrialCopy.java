package dev.smartbox.kiosk.journal;

import dev.smartbox.kiosk.store.Sql;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.Sha256;
import java.util.List;

/**
 * The entries that a later version made during its trial, before it was undone. They come in a {@link JournalReserve}'s
 * format. So whatever a version does to its other files, it must write that one as earlier versions read it.
 */
record TrialCopy(List<Record> entries) {
    /** The note that says which copy the journal took last. After a power cut, its file may still be there. */
    private static final String TAKEN = "trial-taken";

    void appendOnce(Sql sql, long capacity) {
        if (entries.isEmpty()) {
            return;
        }
        String mark = Sha256.base64Url(Json.write(entries.getLast()));
        if (sql.note(TAKEN, String.class).filter(mark::equals).isPresent()) {
            return;
        }
        for (Record entry : entries) {
            if (entry instanceof KioskRecord record) {
                RecordKeys.appendOnce(sql, record, capacity);
            } else {
                new JournalEntries(sql).append(entry, capacity);
            }
            // An event does not say if it came from a PIN. A card's id does no harm here: only PINs are looked up.
            if (entry instanceof KioskEvent event && event.granted() && event.credentialId() != null) {
                new UsedPins(sql).add(event.credentialId());
            }
        }
        sql.putNote(TAKEN, mark);
    }
}
