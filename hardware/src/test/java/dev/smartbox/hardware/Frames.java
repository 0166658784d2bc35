package dev.smartbox.hardware;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What readers send, built without the decoders' code. */
public final class Frames {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Frames() {}

    /** A card with an id of five bytes, or its last four where the protocol has no five. */
    public static byte[] card(String protocol, long id) {
        String digits = "%010X".formatted(id);
        return switch (protocol) {
            case "rdm6300" -> ascii("\2" + digits + xor(digits) + "\3");
            case "parallax" -> ascii("\n" + digits + "\r");
            case "7941" -> HEX.parseHex("020A02" + digits + xor("0A02" + digits) + "03");
            case "line" -> ascii("\2" + id + "\r\n\3");
            case "pn532" -> pn532("D54B010100040804" + digits.substring(2));
            default -> throw new IllegalArgumentException(protocol);
        };
    }

    public static byte[] pn532(String data) {
        byte[] bytes = HEX.parseHex(data);
        int sum = IntStream.range(0, bytes.length).map(index -> bytes[index]).sum();
        return HEX.parseHex("0000FF%02X%02X%s%02X00".formatted(bytes.length, -bytes.length & 0xFF, data, -sum & 0xFF));
    }

    public static String wiegand26(int facility, int card) {
        return wiegand(26, BigInteger.valueOf(facility << 16 | card));
    }

    /** The data between an even parity bit for their first half and an odd one for their second. */
    public static String wiegand(int length, BigInteger data) {
        int first = data.shiftRight(length / 2 - 1).bitCount();
        return first % 2 + bits(data, length - 2) + (1 - (data.bitCount() - first) % 2);
    }

    public static String bits(BigInteger value, int length) {
        return value.setBit(length).toString(2).substring(1);
    }

    /** Each key's scan code, press, release and report, as the kernel sends them. */
    public static byte[] keys(int longSize, int... codes) {
        return join(IntStream.of(codes)
                .mapToObj(code -> join(
                        event(longSize, 4, 4, 0x70000 + code),
                        event(longSize, 1, code, 1),
                        event(longSize, 1, code, 0),
                        event(longSize, 0, 0, 0)))
                .toArray(byte[][]::new));
    }

    public static byte[] event(int longSize, int type, int code, int value) {
        byte[] time = new byte[2 * longSize];
        Arrays.fill(time, (byte) 1);
        return ByteBuffer.allocate(time.length + 8)
                .order(ByteOrder.nativeOrder())
                .put(time)
                .putShort((short) type)
                .putShort((short) code)
                .putInt(value)
                .array();
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    public static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String xor(String digits) {
        byte result = 0;
        for (byte next : HEX.parseHex(digits)) {
            result = (byte) (result ^ next);
        }
        return HEX.toHexDigits(result);
    }
}
