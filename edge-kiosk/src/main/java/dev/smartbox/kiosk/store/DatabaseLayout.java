package dev.smartbox.kiosk.store;

import dev.smartbox.protocol.text.Message;
import java.util.List;

/** What a {@link KioskDatabase} holds. */
public interface DatabaseLayout {
    /** What the file is called in a message. */
    Message title();

    /** Statements that create whatever is missing. */
    List<String> schema();

    /** Checks, in a moment, what must be sound before the file is used. It throws as {@link #check} does. */
    default void checkQuickly(Sql sql) {}

    /** Whether a damaged file holds something that only it has, and is therefore kept for a rescue. */
    default boolean isWorthRescuing() {
        return false;
    }

    /** Reads everything, and throws a {@link StoreFailure} if it is not whole. */
    void check(Sql sql);
}
