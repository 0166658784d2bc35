package dev.smartbox.hub.kiosks;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * The kiosk programs that polled with one token. Each start of the program takes a new random id. After a restart the
 * old id never comes back, but the ids of two devices take turns.
 *
 * @param ids the one that polled last comes first
 * @param returns how often an earlier id has come back, since the last new id or long pause
 */
record ProcessTrail(List<String> ids, int returns, Instant returnedAt) {
    static final ProcessTrail EMPTY = new ProcessTrail(List.of(), 0, Instant.EPOCH);
    static final int MAX_IDS = 50;

    /** The last poll of a stopped program may arrive late. That makes two returns: its own, and its successor's. */
    private static final int RETURNS_OF_A_CLONE = 3;

    ProcessTrail after(String id, Instant now) {
        int position = ids.indexOf(id);
        if (position == 0) {
            return this;
        }
        List<String> reordered = Stream.concat(Stream.of(id), ids.stream())
                .distinct()
                .limit(MAX_IDS)
                .toList();
        if (position < 0) {
            return new ProcessTrail(reordered, 0, returnedAt);
        }
        return new ProcessTrail(reordered, KioskSigns.Kind.CLONED.isRecent(returnedAt, now) ? returns + 1 : 1, now);
    }

    boolean showsCloneSince(ProcessTrail earlier) {
        return returns != earlier.returns && returns >= RETURNS_OF_A_CLONE;
    }
}
