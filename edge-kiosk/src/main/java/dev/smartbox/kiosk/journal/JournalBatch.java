package dev.smartbox.kiosk.journal;

import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.MenuAction;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The oldest entries that the hub has not settled: those after {@code from}, up to and including {@code through}.
 *
 * @param after the last event that the hub accepted
 */
public record JournalBatch(
        long from, long through, @Nullable UUID after, List<KioskEvent> events, List<MenuAction> actions) {
    public int size() {
        return events.size() + actions.size();
    }
}
