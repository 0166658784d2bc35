package dev.smartbox.hardware.reader;

import dev.smartbox.hardware.decode.Decoder;
import dev.smartbox.hardware.decode.Frame;
import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Decodes a device's reads, and starts afresh after a silence, so that stray bytes never join the next card. */
final class BurstDecoder {
    static final Duration SILENCE = Duration.ofSeconds(2);

    private final Supplier<Decoder> decoders;
    private final Frame stray;

    private Decoder decoder;
    private Duration quiet = Duration.ZERO;
    private boolean heard;
    private boolean understood;

    /** @param noWholeFrame the problem to report when input made no frame */
    BurstDecoder(Supplier<Decoder> decoders, Message noWholeFrame) {
        this.decoders = decoders;
        this.stray = new Frame.Bad(noWholeFrame);
        this.decoder = decoders.get();
    }

    /** Takes the result of one {@link DeviceInput#read}. */
    List<Frame> accept(byte[] bytes) {
        if (bytes.length == 0) {
            quiet = quiet.plus(DeviceInput.QUIET);
            return heard && quiet.compareTo(SILENCE) >= 0 ? endBurst() : List.of();
        }

        List<Frame> frames = decoder.accept(bytes);
        quiet = Duration.ZERO;
        heard = true;
        understood |= !frames.isEmpty();
        return frames;
    }

    private List<Frame> endBurst() {
        boolean clean = understood && decoder.pending() == 0;
        decoder = decoders.get();
        heard = false;
        understood = false;
        return clean ? List.of() : List.of(stray);
    }
}
