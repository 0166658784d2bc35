package dev.smartbox.hardware.decode;

/** STX, the frame's length, a card type, the id, the XOR of those three, and ETX. */
record Gwiot7941() implements SerialProtocol {
    private static final int ID = 3;
    private static final int TYPE_1_LENGTH = 9;
    private static final int TYPE_2_LENGTH = 10;

    @Override
    public Decoder newDecoder() {
        return new FrameScanner(TYPE_2_LENGTH, Gwiot7941::match);
    }

    private static Match match(Window bytes) {
        if (!bytes.agrees(0, Window.STX, TYPE_1_LENGTH, 1) && !bytes.agrees(0, Window.STX, TYPE_2_LENGTH, 2)) {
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
