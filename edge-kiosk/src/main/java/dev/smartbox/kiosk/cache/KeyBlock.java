package dev.smartbox.kiosk.cache;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;

/**
 * One part of the cache's index: the keys of the rows whose ids lie in one range. It never changes. An entry is one
 * number, which holds half of a key, the row's place in the range, and a mark of the row's content.
 */
final class KeyBlock {
    static final KeyBlock EMPTY = new KeyBlock(new long[0]);

    private static final int MARK_BITS = 21;
    private static final int SLOT_BITS = 11;
    private static final long MARK = (1L << MARK_BITS) - 1;
    private static final long SLOT = (1L << SLOT_BITS) - 1;
    private static final long KEY = -1L << (MARK_BITS + SLOT_BITS);

    private final long[] entries;
    private final int checksum;

    /** Where a row is, and what it must hold. */
    record Place(long rowId, int mark) {
        boolean holds(int content) {
            return (content & MARK) == mark;
        }
    }

    /** Keys to look for together. A table of their first bits rules out almost every entry at once. */
    static final class WantedKeys {
        private static final int PREFIX_BITS = 16;

        private final boolean[] prefixes = new boolean[1 << PREFIX_BITS];
        private final long[] sorted;

        WantedKeys(LongStream keys) {
            sorted = keys.map(key -> key & KEY).sorted().toArray();
            for (long key : sorted) {
                prefixes[prefix(key)] = true;
            }
        }

        private boolean has(long entry) {
            return prefixes[prefix(entry)] && Arrays.binarySearch(sorted, entry & KEY) >= 0;
        }

        private static int prefix(long key) {
            return (int) (key >>> (Long.SIZE - PREFIX_BITS));
        }
    }

    private KeyBlock(long[] sorted) {
        entries = sorted;
        CRC32C crc = new CRC32C();
        crc.update(bytes());
        checksum = (int) crc.getValue();
    }

    static KeyBlock of(byte[] stored) {
        long[] entries = new long[stored.length / Long.BYTES];
        ByteBuffer.wrap(stored).asLongBuffer().get(entries);
        return new KeyBlock(entries);
    }

    /** The number of the block that holds the row's keys. */
    static long numberFor(long rowId) {
        return rowId >> SLOT_BITS;
    }

    static long entry(long key, long rowId, int content) {
        return (key & KEY) | ((rowId & SLOT) << MARK_BITS) | (content & MARK);
    }

    /** Adds the places of the rows that may have this key. */
    void find(long number, long key, List<Place> found) {
        int at = Arrays.binarySearch(entries, key & KEY);
        int i = at < 0 ? -at - 1 : at;
        for (; i < entries.length && (entries[i] & KEY) == (key & KEY); i++) {
            found.add(place(number, entries[i]));
        }
    }

    /** The same for many keys, in one pass. */
    void find(long number, WantedKeys wanted, List<Place> found) {
        for (long entry : entries) {
            if (wanted.has(entry)) {
                found.add(place(number, entry));
            }
        }
    }

    private static Place place(long number, long entry) {
        return new Place(rowId(number, entry), (int) (entry & MARK));
    }

    long lastRowId(long number) {
        return Arrays.stream(entries).map(entry -> rowId(number, entry)).max().orElse(0);
    }

    KeyBlock changed(long number, Set<Long> removedRowIds, LongStream added) {
        LongStream kept = Arrays.stream(entries).filter(entry -> !removedRowIds.contains(rowId(number, entry)));
        long[] sorted = LongStream.concat(kept, added).toArray();
        Arrays.sort(sorted);
        return new KeyBlock(sorted);
    }

    private static long rowId(long number, long entry) {
        return (number << SLOT_BITS) | ((entry >> MARK_BITS) & SLOT);
    }

    boolean isEmpty() {
        return entries.length == 0;
    }

    int checksum() {
        return checksum;
    }

    byte[] bytes() {
        ByteBuffer bytes = ByteBuffer.allocate(entries.length * Long.BYTES);
        bytes.asLongBuffer().put(entries);
        return bytes.array();
    }
}
