package dev.smartbox.kiosk.journal;

import dev.smartbox.protocol.wire.KioskEvent;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The oldest entries that the hub has not settled: those after {@code from}, up to and including {@code through}.
 *
 * @param after the last event that the hub accepted
 */
public record JournalBatch(
        long from, long through, @Nullable UUID after, List<Record> entries) {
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
