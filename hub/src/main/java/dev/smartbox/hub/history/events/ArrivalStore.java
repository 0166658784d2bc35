package dev.smartbox.hub.history.events;

import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The tables behind {@link Arrivals}: one for each list, and {@code arrival_counter} for both. */
enum ArrivalStore {
    EVENTS("events", "event_arrivals"),
    RECORDS("records", "record_arrivals");

    private static final String HEAD = "SELECT place, CURRENT_TIMESTAMP AS read_at FROM arrival_counter";
    private static final String ARRIVAL = "a.place, a.id, e.machine_id AS kiosk_id, e.at";

    private final String rows;
    private final String table;

    /** The last place given, and the database's time as a place. */
    record Head(long place, Instant readAt) {
        long now() {
            return placeOf(readAt);
        }
    }

    /** An event or a record. Its arrival is found by its time, because an index of random ids is costly to write. */
    record Row(String id, Instant filedAt) {}

    private record Placed(long place, Row row) {}

    record Arrival(long place, String id, String kioskId, Instant at) {

        /** Whether this row is the other one, or an earlier row from the same kiosk. */
        boolean isNoLaterThan(Arrival other) {
            return kioskId.equals(other.kioskId) && place <= other.place && !at.isAfter(other.at);
        }
    }

    ArrivalStore(String rows, String table) {
        this.rows = rows;
        this.table = table;
    }

    static Head head(Tx tx) {
        return tx.one(HEAD, Head.class);
    }

    static Head lockHead(Tx tx) {
        return tx.one(HEAD + " FOR UPDATE", Head.class);
    }

    /** Gives the rows the places from {@code first} on. */
    void insert(Tx tx, long first, List<Row> fresh) {
        tx.insertAll(
                table,
                IntStream.range(0, fresh.size())
                        .mapToObj(index -> new Placed(first + index, fresh.get(index)))
                        .toList());
        tx.update("UPDATE arrival_counter SET place = ?", first + fresh.size() - 1);
    }

    /** Deletes rows that are close in time, and their arrivals. */
    void delete(Tx tx, List<Row> old) {
        if (!old.isEmpty()) {
            List<String> ids = old.stream().map(Row::id).toList();
            List<Instant> times = old.stream().map(Row::filedAt).sorted().toList();
            tx.update("DELETE FROM " + rows + " WHERE id = ANY(?)", ids);
            tx.update(
                    "DELETE FROM " + table + " WHERE filed_at BETWEEN ? AND ? AND id = ANY(?)",
                    times.getFirst(),
                    times.getLast(),
                    ids);
        }
    }

    /** The outer join keeps H2 from starting with the rows, and sorting them all. */
    List<Arrival> between(Tx tx, long after, long last, int most, UnaryOperator<Select> filter) {
        Select arrivals = new Select(ARRIVAL, table + " a LEFT JOIN " + rows + " e ON e.id = a.id");
        return filter.apply(arrivals.where("a.place > ? AND a.place <= ?", after, last))
                .list(tx, "a.place", most, Arrival.class);
    }

    List<Arrival> withIds(Tx tx, List<String> ids) {
        return new Select(ARRIVAL, rows + " e LEFT JOIN " + table + " a ON a.filed_at = e.filed_at AND a.id = e.id")
                .where("e.id = ANY(?) AND a.place IS NOT NULL", ids)
                .some(tx, ArrivalCursor.MAX_MARKS, Arrival.class);
    }

    static long placeOf(Instant time) {
        return TimeUnit.MILLISECONDS.toMicros(time.toEpochMilli());
    }
}
