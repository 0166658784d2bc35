package dev.smartbox.kiosk.maintenance;

import dev.smartbox.protocol.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * One way to write a swiped card.
 *
 * @param spec the reader that writes it so
 * @param holder the name of the person whose card that number is; for someone whom the kiosk does not admit, a message
 *     that says so
 */
public record CardSpelling(
        Message format,
        String number,
        String spec,
        @Nullable Message holder) {
    @Override
    public String toString() {
        return "CardSpelling[" + format + "]";
    }
}
