package dev.smartbox.hardware.decode;

import java.util.Optional;

/** A whole Wiegand frame as zeros and ones, with its parity bits and not yet checked. */
public record WiegandFrame(String bits) implements RawCard {
    public int length() {
        return bits.length();
    }

    @Override
    public Payload payload() {
        return Payload.WIEGAND_FRAME;
    }

    @Override
    public boolean looksRandom() {
        return data().filter(Bits::looksRandom).isPresent();
    }

    /** Nothing if the frame fails the check of its usual layout. A frame that has no such layout is all data. */
    Optional<Bits> data() {
        return Wiegand.dataOf(bits);
    }

    /** The frame as it would be with the two wires exchanged. */
    WiegandFrame inverse() {
        return new WiegandFrame(Wiegand.inverse(bits));
    }

    @Override
    public String toString() {
        return "WiegandFrame[hidden]";
    }
}
