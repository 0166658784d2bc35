package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/**
 * The hash of one feed row, or the sum of many. Addition makes it independent of order, and lets hub and kiosk keep it
 * up to date row by row. It finds accidents, such as a restored backup; TLS is what stops forgery.
 */
public record Digest(long value) {
    public static final Digest EMPTY = new Digest(0);

    /** The first 64 bits of the payload's SHA-256. */
    public static Digest of(String payload) {
        return new Digest(ByteBuffer.wrap(Sha256.of(payload)).getLong());
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Digest fromHex(String hex) {
        return new Digest(HexFormat.fromHexDigitsToLong(hex));
    }

    public Digest plus(Digest other) {
        return new Digest(value + other.value);
    }

    public Digest minus(Digest other) {
        return new Digest(value - other.value);
    }

    @JsonValue
    public String hex() {
        return HexFormat.of().toHexDigits(value);
    }
}
