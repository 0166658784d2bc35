package dev.smartbox.hardware.decode;

import java.util.Set;

/** STX, the frame's length, a card type, the id, the XOR of those three, and ETX. */
record Gwiot7941() implements SerialProtocol {
    private static final int ID = 3;
    /** Ids have 4 to 10 bytes. */
    private static final int SHORTEST = 9;

    private static final int LONGEST = 15;

    /** The maker's kinds of card. Two more types carry a sector's data and typed keys, which are no id. */
    private static final Set<Integer> CARD_TYPES = Set.of(0x01, 0x02, 0x03, 0x10, 0x11, 0x20, 0x21, 0x22, 0x30, 0x50);

    @Override
    public Decoder newDecoder() {
        return new FrameScanner(LONGEST, Gwiot7941::match);
    }

    private static Match match(Window bytes) {
        if (bytes.at(0) != Window.STX
                || (bytes.size() > 1 && (bytes.at(1) < SHORTEST || bytes.at(1) > LONGEST))
                || (bytes.size() > 2 && !CARD_TYPES.contains(bytes.at(2)))) {
            return Match.NOISE;
        }
        if (bytes.size() < ID || bytes.size() < bytes.at(1)) {
            return Match.PARTIAL;
        }

        int length = bytes.at(1);
        int checksum = length - 2;
        if (bytes.at(length - 1) != Window.ETX) {
            return Match.MALFORMED;
        }
        return Window.xor(bytes.slice(1, checksum)) == bytes.at(checksum)
                ? Match.card(length, bytes.slice(ID, checksum))
                : Match.BAD_CHECKSUM;
    }

    @Override
    public String toString() {
        return "7941";
    }
}
