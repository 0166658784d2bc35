package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.text.Message;

/** What a decoder made of one frame. */
public sealed interface Frame {

    /** A whole frame with a card in it. A {@link CardGate} decides whether it has a number. */
    record Card(RawCard raw) implements Frame {}

    /** A keypad key: a digit, {@code *} or {@code #}. */
    record Key(char key) implements Frame {
        @Override
        public String toString() {
            return "Key[hidden]";
        }
    }

    /** A valid frame with no card in it, such as an acknowledgement. */
    record NoCard() implements Frame {}

    /** A refused frame, with a sentence for the technician. */
    record Bad(Message problem) implements Frame {}
}
