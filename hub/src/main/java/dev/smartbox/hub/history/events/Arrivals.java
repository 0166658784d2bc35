package dev.smartbox.hub.history.events;

import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.history.events.ArrivalStore.Arrival;
import dev.smartbox.hub.history.events.ArrivalStore.Head;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;

/**
 * The order in which events or records were committed, for pollers.
 *
 * <p>Each row gets a place under a lock that lasts until the commit, so no row can appear behind one that has been read.
 * Places follow the database's clock, in microseconds. So after a restore they go on above all that was lost, and an
 * older cursor misses nothing. Kiosks then send the lost rows again, each kiosk in its old order. The cursor's marks say
 * which of those the poller already has.
 */
enum Arrivals {
    EVENTS('e', ArrivalStore.EVENTS),
    RECORDS('r', ArrivalStore.RECORDS);

    /** How long a poll waits for a kiosk that is sending its rows again to reach the last one that the poller has. */
    private static final Duration RESEND_TIME = Duration.ofSeconds(30);

    /** Tells the cursors of the two lists apart. */
    final byte tag;

    private final ArrivalStore store;

    Arrivals(char tag, ArrivalStore store) {
        this.tag = (byte) tag;
        this.store = store;
    }

    /** Every other upload waits from here until the commit, so this comes last in a transaction. */
    void append(Tx tx, List<ArrivalStore.Row> rows) {
        if (!rows.isEmpty()) {
            Head head = ArrivalStore.lockHead(tx);
            store.insert(tx, Math.max(head.place() + 1, head.now()), rows);
        }
    }

    /** The ids of the next rows. {@code filter} narrows a query in which the rows' table is {@code e}. */
    Polled<String> after(Tx tx, String text, int most, UnaryOperator<Select> filter) {
        ArrivalCursor asked = ArrivalCursor.parse(this, text);
        Head head = ArrivalStore.head(tx);
        if (asked.place() > Math.max(head.place(), head.now())) {
            throw Refusal.conflict("cursor_ahead");
        }
        Map<String, Arrival> marked = marked(tx, asked);
        List<String> ids = new ArrayList<>();
        ArrivalCursor cursor = asked;
        while (ids.size() < most) {
            int wanted = most - ids.size();
            List<Arrival> found = store.between(tx, cursor.place(), head.place(), wanted, filter);
            for (Arrival row : found) {
                Optional<String> lastId = asked.lastFrom(row.kioskId());
                Optional<Arrival> last = lastId.map(marked::get);
                if (lastId.isPresent() && last.isEmpty() && mayBeSentAgain(row, asked, head)) {
                    return new Polled<>(ids, cursor.text());
                }
                cursor = cursor.at(row.place());
                if (last.filter(row::isNoLaterThan).isEmpty()) {
                    ids.add(row.id());
                    cursor = cursor.having(row.kioskId(), row.id());
                }
            }
            if (found.size() < wanted) {
                return new Polled<>(ids, cursor.at(head.place()).text());
            }
        }
        return new Polled<>(ids, cursor.text());
    }

    /** The row has only just come, but is from before the poller's place. */
    private static boolean mayBeSentAgain(Arrival row, ArrivalCursor cursor, Head head) {
        return ArrivalStore.placeOf(row.at()) <= cursor.place()
                && Math.abs(head.now() - row.place()) < TimeUnit.MICROSECONDS.convert(RESEND_TIME);
    }

    private Map<String, Arrival> marked(Tx tx, ArrivalCursor cursor) {
        List<String> ids =
                cursor.marks().stream().map(mark -> mark.rowId().toString()).toList();
        return store.withIds(tx, ids).stream().collect(toMap(Arrival::id, row -> row));
    }
}
