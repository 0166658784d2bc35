package dev.smartbox.hardware.decode;

import static dev.smartbox.hardware.decode.Window.CR;
import static dev.smartbox.hardware.decode.Window.ETX;
import static dev.smartbox.hardware.decode.Window.LF;
import static dev.smartbox.hardware.decode.Window.STX;

/** STX, ten hex digits, their XOR and ETX. Makers write the XOR as one byte, as two digits, or as two and CR LF. */
record Rdm6300() implements SerialProtocol {
    private static final int CHECKSUM = 11;
    private static final int WITH_RAW_CHECKSUM = 13;
    private static final int WITH_HEX_CHECKSUM = 14;
    private static final int WITH_LINE_END = 16;

    @Override
    public Decoder newDecoder() {
        return new FrameScanner(WITH_LINE_END, Rdm6300::match);
    }

    private static Match match(Window bytes) {
        if (bytes.at(0) != STX || !bytes.isHex(1, 2)) {
            return Match.NOISE;
        }
        if (!bytes.isHex(1, CHECKSUM)) {
            return Match.MALFORMED;
        }
        if (bytes.size() < WITH_RAW_CHECKSUM) {
            return Match.PARTIAL;
        }
        if (bytes.at(CHECKSUM + 1) == ETX) {
            return checked(bytes, WITH_RAW_CHECKSUM, bytes.at(CHECKSUM));
        }

        int tail = CHECKSUM + 2;
        boolean bare = bytes.agrees(tail, ETX);
        if (!bytes.isHex(CHECKSUM, tail) || !(bare || bytes.agrees(tail, CR, LF, ETX))) {
            return Match.MALFORMED;
        }
        int length = bare ? WITH_HEX_CHECKSUM : WITH_LINE_END;
        return bytes.size() < length ? Match.PARTIAL : checked(bytes, length, bytes.parseHex(CHECKSUM, tail)[0] & 0xFF);
    }

    private static Match checked(Window bytes, int length, int checksum) {
        byte[] id = bytes.parseHex(1, CHECKSUM);
        return Window.xor(id) == checksum ? Match.card(length, id) : Match.BAD_CHECKSUM;
    }

    @Override
    public String toString() {
        return "rdm6300";
    }
}
