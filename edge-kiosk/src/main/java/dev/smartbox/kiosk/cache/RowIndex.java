package dev.smartbox.kiosk.cache;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * Finds the rows of one copy by key. It never changes, so any thread may use it. With H2's own indexes, each page of the
 * feed would rewrite a part of every index for each row. Here new rows change only the last block.
 */
final class RowIndex {
    static final RowIndex EMPTY = new RowIndex(new TreeMap<>());

    private final long[] numbers;
    private final KeyBlock[] blocks;

    RowIndex(SortedMap<Long, KeyBlock> byNumber) {
        numbers = byNumber.keySet().stream().mapToLong(Long::longValue).toArray();
        blocks = byNumber.values().toArray(KeyBlock[]::new);
    }

    /** Different keys can share an entry, so the caller compares each row with what it looks for. */
    List<KeyBlock.Place> find(long key) {
        List<KeyBlock.Place> found = new ArrayList<>();
        for (int i = 0; i < blocks.length; i++) {
            blocks[i].find(numbers[i], key, found);
        }
        return found;
    }

    /** As {@link #find}, for all the rows of a page. */
    List<KeyBlock.Place> findAll(LongStream keys) {
        KeyBlock.WantedKeys wanted = new KeyBlock.WantedKeys(keys);
        List<KeyBlock.Place> found = new ArrayList<>();
        for (int i = 0; i < blocks.length; i++) {
            blocks[i].find(numbers[i], wanted, found);
        }
        return found;
    }

    long lastRowId() {
        int last = blocks.length - 1;
        return last < 0 ? 0 : blocks[last].lastRowId(numbers[last]);
    }

    KeyBlock block(long number) {
        int at = Arrays.binarySearch(numbers, number);
        return at < 0 ? KeyBlock.EMPTY : blocks[at];
    }

    /** The checksum of each block, by its number. */
    Map<Long, Integer> checksums() {
        Map<Long, Integer> checksums = new TreeMap<>();
        for (int i = 0; i < blocks.length; i++) {
            checksums.put(numbers[i], blocks[i].checksum());
        }
        return checksums;
    }

    Change change() {
        return new Change();
    }

    /** Collects what the next index has more and less than this one. */
    final class Change {
        private final Set<Long> removed = new HashSet<>();
        private final Map<Long, LongStream.Builder> added = new HashMap<>();

        void add(long key, long rowId, int content) {
            addedBeside(rowId).add(KeyBlock.entry(key, rowId, content));
        }

        void remove(long rowId) {
            removed.add(rowId);
            addedBeside(rowId);
        }

        private LongStream.Builder addedBeside(long rowId) {
            return added.computeIfAbsent(KeyBlock.numberFor(rowId), number -> LongStream.builder());
        }

        RowIndex done() {
            SortedMap<Long, KeyBlock> next = new TreeMap<>();
            for (int i = 0; i < blocks.length; i++) {
                next.put(numbers[i], blocks[i]);
            }
            added.forEach(
                    (number, entries) -> next.put(number, block(number).changed(number, removed, entries.build())));
            next.values().removeIf(KeyBlock::isEmpty);
            return new RowIndex(next);
        }
    }
}
