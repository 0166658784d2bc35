package dev.smartbox.hardware.decode;

/** Whether some bytes begin with a frame. */
sealed interface Match {
    Match NOISE = new Noise();
    Match PARTIAL = new Partial();
    Match BAD_CHECKSUM = new Broken("A frame had a wrong checksum; check the cable and the power supply.");
    Match MALFORMED = new Broken("A frame was cut short or malformed; check the protocol and the baud rate.");

    /** The first byte starts no frame. */
    record Noise() implements Match {}

    /** More bytes could make a frame of these. */
    record Partial() implements Match {}

    /** It began as a frame and is none. */
    record Broken(String problem) implements Match {}

    record Whole(int length, Frame frame) implements Match {}

    /** Idle readers invent all-zero ids, with good checksums. */
    static Match card(int length, byte[] id) {
        Bits bits = Bits.ofId(id);
        return new Whole(length, bits.value().signum() == 0 ? new Frame.NoCard() : new Frame.Card(bits));
    }
}
