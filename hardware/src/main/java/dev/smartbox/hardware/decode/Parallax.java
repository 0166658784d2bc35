package dev.smartbox.hardware.decode;

/** LF, ten hex digits and CR, with no checksum. */
record Parallax() implements SerialProtocol {
    private static final int LENGTH = 12;
    private static final int END = LENGTH - 1;

    @Override
    public Decoder newDecoder() {
        return new FrameScanner(LENGTH, Parallax::match);
    }

    private static Match match(Window bytes) {
        if (bytes.at(0) != Window.LF || !bytes.isHex(1, 2)) {
            return Match.NOISE;
        }
        if (!bytes.isHex(1, END) || !bytes.agrees(END, Window.CR)) {
            return Match.MALFORMED;
        }
        return bytes.size() < LENGTH ? Match.PARTIAL : Match.card(LENGTH, bytes.parseHex(1, END));
    }

    @Override
    public int defaultBaud() {
        return 2400;
    }

    @Override
    public String toString() {
        return "parallax";
    }
}
