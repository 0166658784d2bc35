package dev.smartbox.hardware.reader;

import dev.smartbox.hardware.decode.RawCard;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;

/** What a person did at a reader. */
public sealed interface ReaderInput {

    /** A swipe: the number in the reader's format, and the card itself for showing in the others. */
    record Card(CardNumber number, RawCard raw) implements ReaderInput {}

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

    /** A line on standard input that can be no card. Whoever wrote it waits for an answer. */
    record Unreadable(Message reason) implements ReaderInput {}
}
