package dev.smartbox.kiosk.journal;

import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.MenuAction;
import dev.smartbox.protocol.wire.Upload;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The oldest entries that the hub has not settled: those after {@code from}, up to and including {@code through}.
 *
 * @param after the last event or record that the hub accepted
 * @param full whether it has reached a limit of an upload, so that more may wait
 */
public record JournalBatch(
        long from, long through, @Nullable UUID after, List<Record> entries, boolean full) {
    /** As many of the entries after {@code start} as one upload may hold. */
    static JournalBatch of(JournalEntries.Cursor cursor, long start, List<Record> waiting) {
        int size = 0;
        int records = 0;
        while (size < waiting.size() && records < Upload.MAX_RECORDS) {
            records += waiting.get(size++) instanceof KioskRecord ? 1 : 0;
        }
        boolean full = size == Upload.MAX_ENTRIES || records == Upload.MAX_RECORDS;
        return new JournalBatch(
                cursor.settled(), start + size, cursor.accepted(), List.copyOf(waiting.subList(0, size)), full);
    }

    public Upload upload() {
        return Upload.of(after, events(), entriesOf(MenuAction.class)).with(entriesOf(KioskRecord.class));
    }

    /** The ids that a hub can be asked about later, newest first. */
    public Stream<UUID> checkableIds() {
        return entries.reversed().stream().flatMap(entry -> switch (entry) {
            case KioskEvent event -> Stream.of(event.id());
            case KioskRecord record -> Stream.of(record.id());
            default -> Stream.empty();
        });
    }

    public int size() {
        return entries.size();
    }

    public <T extends Record> List<T> entriesOf(Class<T> type) {
        return entries.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public List<KioskEvent> events() {
        return entriesOf(KioskEvent.class);
    }
}
