package dev.smartbox.kiosk.store;

import java.util.List;

/** What a {@link KioskDatabase} holds. */
public interface DatabaseLayout {
    /** Statements that create whatever is missing. */
    List<String> schema();

    /** Reads everything, and throws a {@link StoreFailure} if it is not whole. */
    void check(Sql sql);
}
