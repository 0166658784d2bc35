package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.text.Message;

/** Whether some bytes begin with a frame. */
sealed interface Match {
    Match NOISE = new Noise();
    Match PARTIAL = new Partial();
    Match BAD_CHECKSUM = new Broken(Message.of("frame.checksum"));
    Match MALFORMED = new Broken(Message.of("frame.malformed"));

    /** The first byte starts no frame. */
    record Noise() implements Match {}

    /** More bytes could make a frame of these. */
    record Partial() implements Match {}

    /** The bytes begin like a frame, but are not a valid one. */
    record Broken(Message problem) implements Match {}

    record Whole(int length, Frame frame) implements Match {}

    /** Idle readers sometimes send all-zero ids with good checksums. */
    static Match card(int length, byte[] id) {
        Bits bits = Bits.ofId(id);
        return new Whole(length, bits.value().signum() == 0 ? new Frame.NoCard() : new Frame.Card(bits));
    }
}
