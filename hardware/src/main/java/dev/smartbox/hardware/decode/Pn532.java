package dev.smartbox.hardware.decode;

import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** NXP's PN532 on its UART: 00 00 FF, a length and its checksum, data and its checksum, 00. The host asks for cards. */
record Pn532() implements SerialProtocol, SerialProtocol.Polling {
    /** Positions count from 00 FF. The zero before it is optional, because a cut frame may have used it as its end. */
    private static final int LENGTH = 2;

    private static final int DATA = 4;
    private static final int OVERHEAD = 6;
    private static final int ACK_LENGTH = 5;
    private static final int UID_LENGTH = DATA + 7;
    private static final Set<Integer> UID_LENGTHS = Set.of(4, 7, 10);

    /** The chip needs a moment after 55 55, which the zeros give it. */
    private static final String WAKE_UP = "5555" + "00".repeat(14);

    private static final String SAM_CONFIGURATION = "0000FF03FD" + "D41401" + "1700";
    private static final String IN_LIST_PASSIVE_TARGET = "0000FF04FC" + "D44A0100" + "E100";

    @Override
    public Decoder newDecoder() {
        return new FrameScanner(OVERHEAD + 0xFF, Pn532::match);
    }

    private static Match match(Window bytes) {
        if (!bytes.agrees(0, 0x00, 0xFF)) {
            return Match.NOISE;
        }
        if (bytes.size() < ACK_LENGTH) {
            return Match.PARTIAL;
        }
        if (bytes.agrees(LENGTH, 0x00, 0xFF, 0x00)) {
            return new Match.Whole(ACK_LENGTH, new Frame.NoCard());
        }
        if (!sumsToZero(bytes, LENGTH, DATA)) {
            return Match.BAD_CHECKSUM;
        }

        int length = bytes.at(LENGTH) + OVERHEAD;
        if (bytes.size() < length) {
            return Match.PARTIAL;
        }
        if (bytes.at(length - 1) != 0x00) {
            return Match.MALFORMED;
        }
        return sumsToZero(bytes, DATA, length - 1) ? reply(bytes, length) : Match.BAD_CHECKSUM;
    }

    private static Match reply(Window bytes, int length) {
        int dataEnd = length - 2;
        boolean listsTarget = dataEnd > DATA + 2 && bytes.agrees(DATA, 0xD5, 0x4B) && bytes.at(DATA + 2) > 0;
        if (!listsTarget) {
            return new Match.Whole(length, new Frame.NoCard());
        }

        int uid = UID_LENGTH + 1;
        if (uid > dataEnd || !UID_LENGTHS.contains(bytes.at(UID_LENGTH)) || uid + bytes.at(UID_LENGTH) > dataEnd) {
            return Match.MALFORMED;
        }
        return Match.card(length, bytes.slice(uid, uid + bytes.at(UID_LENGTH)));
    }

    private static boolean sumsToZero(Window bytes, int from, int to) {
        return (IntStream.range(from, to).map(bytes::at).sum() & 0xFF) == 0;
    }

    @Override
    public Optional<Polling> polling() {
        return Optional.of(this);
    }

    @Override
    public byte[] wake() {
        return HexFormat.of().parseHex(WAKE_UP + SAM_CONFIGURATION);
    }

    @Override
    public byte[] poll() {
        return HexFormat.of().parseHex(IN_LIST_PASSIVE_TARGET);
    }

    @Override
    public int defaultBaud() {
        return 115_200;
    }

    @Override
    public Format defaultFormat() {
        return NamedFormat.HEX;
    }

    @Override
    public String toString() {
        return "pn532";
    }
}
