package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.text.Message;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** One reading of one list: its distinct records, within a limit on their number and on the memory that they take. */
final class ListReading<T> {
    private static final int MAX_RECORDS = 200_000;
    private static final int MAX_MEGABYTES = 40;
    private static final int BYTES_BESIDE_THE_TEXT = 120;

    private final Function<JsonFields, T> reader;
    private final ToLongFunction<T> characters;

    private final Set<T> records = new LinkedHashSet<>();
    private long bytes;

    ListReading(Function<JsonFields, T> reader, ToLongFunction<T> characters) {
        this.reader = reader;
        this.characters = characters;
    }

    void add(JsonFields fields) {
        T record = reader.apply(fields);
        if (!records.add(record)) {
            return;
        }
        bytes += BYTES_BESIDE_THE_TEXT + Character.BYTES * characters.applyAsLong(record);
        if (bytes > (long) MAX_MEGABYTES << 20 || records.size() > MAX_RECORDS) {
            throw new BadReply(Message.of("because.too-long", MAX_RECORDS, MAX_MEGABYTES));
        }
    }

    Set<T> records() {
        return records;
    }
}
