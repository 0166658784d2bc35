package dev.smartbox.protocol.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code POST /machines/me/status}: what the panel shows of a kiosk's health. The reply is 204.
 *
 * @param version the program's version
 * @param faults sentences, such as that the journal cannot be written
 */
public record KioskReport(
        String version, List<Reader> readers, boolean clockTrusted, long pendingEvents, List<String> faults) {

    /** The most readers, and the most faults, that a hub keeps. */
    public static final int MAX_ITEMS = 20;

    /** A hub cuts longer texts. */
    public static final int MAX_TEXT = 300;

    /** One reader, and what is wrong with it if anything. */
    public record Reader(
            String spec, boolean connected, @Nullable String problem) {}
}
