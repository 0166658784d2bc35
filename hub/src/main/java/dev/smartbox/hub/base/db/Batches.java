package dev.smartbox.hub.base.db;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts long lists down to what one statement or one transaction should carry. */
public final class Batches {
    private static final int USUAL_SIZE = 500;

    /** So many people are published in a small part of a second, and a block may have to wait for that. */
    public static final int PEOPLE_UNDER_LOCK = 100;

    /** A merge, or a record that passes to another person, costs about as much as publishing five people. */
    public static final int IDENTITIES_UNDER_LOCK = PEOPLE_UNDER_LOCK / 5;

    private Batches() {}

    public static <T> List<List<T>> of(Collection<T> items) {
        return of(items, USUAL_SIZE);
    }

    /** For work that changes people while it holds the feed's lock. */
    public static <T> List<List<T>> ofPeople(Collection<T> items) {
        return of(items, PEOPLE_UNDER_LOCK);
    }

    public static <T> List<List<T>> of(Collection<T> items, int size) {
        List<T> all = List.copyOf(items);
        return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
                .mapToObj(start -> all.subList(start, Math.min(all.size(), start + size)))
                .toList();
    }
}
