package dev.smartbox.hardware.decode;

import java.util.List;
import java.util.Optional;

/** The protocol of one kind of serial reader. See docs/contributing.md for how to add one. */
public interface SerialProtocol {

    static List<SerialProtocol> all() {
        return List.of(new Rdm6300(), new Parallax(), new Gwiot7941(), new Line(), new Pn532());
    }

    /**
     * The protocol of this name.
     *
     * @throws IllegalArgumentException with a sentence that lists the protocols
     */
    static SerialProtocol named(String name) {
        return Choices.pick("protocol", name, all());
    }

    Decoder newDecoder();

    /** The protocol's name in a reader spec. */
    @Override
    String toString();

    default int defaultBaud() {
        return 9600;
    }

    default Format defaultFormat() {
        return NamedFormat.DEC32;
    }

    default Payload payload() {
        return defaultFormat() == NamedFormat.TEXT ? Payload.TEXT : Payload.ID_BYTES;
    }

    /** Whether a frame that has lost its start can be mistaken for a whole one. */
    default boolean tailLooksWhole() {
        return false;
    }

    /** What to send to a reader that speaks only when asked. */
    default Optional<Polling> polling() {
        return Optional.empty();
    }

    /** The requests of a polled reader: one wakes it, the other asks for a card. */
    interface Polling {
        byte[] wake();

        byte[] poll();
    }
}
