package dev.smartbox.kiosk.store;

import dev.smartbox.protocol.text.Message;
import java.util.List;

/** What a {@link KioskDatabase} holds. */
public interface DatabaseLayout {
    /** What the file is called in a message. */
    Message title();

    /** Statements that create whatever is missing. They never run on a plain file. */
    List<String> schema();

    /** Checks, in a moment, what must be sound before the file is used. It throws as {@link #check} does. */
    default void checkQuickly(Sql sql) {}

    /** Reads everything, and throws a {@link StoreFailure} if it is not whole. */
    void check(Sql sql);

    /**
     * Copies every row into a new file, and throws as {@link #check} does. The old file is plain, or sealed with any key.
     * The new one has its schema and all notes already, and commits by itself as it fills.
     */
    void copy(Sql from, Sql to);

    /**
     * Whether it reads and checks a plain file as it does a sealed one. Otherwise it meets a plain file only in {@link
     * #copy}, and reads a copy in memory while the disk cannot take the new file.
     */
    default boolean readsPlainFile() {
        return false;
    }

    /** Whether a damaged file holds something that only it has, and is therefore kept for a rescue. */
    default boolean isWorthRescuing() {
        return false;
    }
}
