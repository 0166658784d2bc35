package dev.smartbox.hardware.reader;

import dev.smartbox.hardware.decode.RawCard;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import java.util.Optional;

/** What a person did at a reader. */
public sealed interface ReaderInput {
    /** The card that was read, whether or not it has a number. */
    default Optional<RawCard> rawCard() {
        return switch (this) {
            case Card card -> Optional.of(card.raw());
            case Unnumbered card -> Optional.of(card.raw());
            default -> Optional.empty();
        };
    }

    /** A swipe: the number in the reader's format, and the card itself for showing in the others. */
    record Card(CardNumber number, RawCard raw) implements ReaderInput {}

    /** A card that has no number in the reader's format. It is no swipe, but a set-up can find its format. */
    record Unnumbered(RawCard raw) implements ReaderInput {}

    /** A keypad key: a digit, {@code *} or {@code #}. */
    record Key(char key) implements ReaderInput {
        @Override
        public String toString() {
            return "Key[hidden]";
        }
    }

    /** A whole PIN as it was typed, not yet checked. */
    record PinText(String text) implements ReaderInput {
        @Override
        public String toString() {
            return "PinText[hidden]";
        }
    }

    /** A line on standard input that is not a card number. Whoever wrote it waits for an answer. */
    record Unreadable(Message reason) implements ReaderInput {}
}
