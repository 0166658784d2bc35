package dev.smartbox.kiosk.store;

import dev.smartbox.protocol.text.Message;
import java.util.List;

/** What a {@link KioskDatabase} holds. */
public interface DatabaseLayout {
    /** What the file is called in a message. */
    Message title();

    /** Statements that create whatever is missing. */
    List<String> schema();

    /** Reads everything, and throws a {@link StoreFailure} if it is not whole. */
    void check(Sql sql);
}
