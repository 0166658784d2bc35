package dev.smartbox.hardware.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hardware.Frames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class DecoderPropertiesTest {
    static final long LARGEST = 0xFFFF_FFFFL;

    @Property(seed = "1", tries = 300)
    void anySplittingGivesTheSameCards(
            @ForAll("protocols") SerialProtocol protocol,
            @ForAll @Size(max = 5) List<@LongRange(min = 1, max = LARGEST) Long> ids,
            @ForAll Random random) {
        byte[] stream = Frames.join(ids.stream().map(id -> frame(protocol, id)).toArray(byte[][]::new));

        Decoder decoder = protocol.newDecoder();
        List<Frame> frames = new ArrayList<>();
        for (int from = 0; from < stream.length; ) {
            int to = random.nextInt(from, stream.length) + 1;
            frames.addAll(decoder.accept(Arrays.copyOfRange(stream, from, to)));
            from = to;
        }

        assertThat(ids(frames)).isEqualTo(ids);
    }

    @Property(seed = "2", tries = 500)
    void noiseFillsNoBufferAndCostsNoCardAfterIt(
            @ForAll("protocols") SerialProtocol protocol,
            @ForAll("noise") byte[] noise,
            @ForAll @LongRange(min = 1, max = LARGEST) long id) {
        Decoder decoder = protocol.newDecoder();
        for (byte next : noise) {
            decoder.accept(next);
            assertThat(decoder.pending()).isLessThanOrEqualTo(260);
        }

        assertThat(ids(decoder.accept(frame(protocol, id)))).endsWith(id);
    }

    @Property(seed = "3", tries = 100)
    void aCutFrameCostsNoCardAfterIt(
            @ForAll("protocols") SerialProtocol protocol, @ForAll @LongRange(min = 1, max = LARGEST) long id) {
        byte[] first = frame(protocol, 77);
        for (int cut = 0; cut < first.length; cut++) {
            byte[] stream = Frames.join(Arrays.copyOf(first, cut), frame(protocol, id));

            assertThat(ids(protocol.newDecoder().accept(stream))).endsWith(id).isSubsetOf(77L, id);
        }
    }

    @Property(seed = "4", tries = 60)
    void aFlippedBitNeverMakesAnotherCard(
            @ForAll("checksummed") SerialProtocol protocol, @ForAll @LongRange(min = 1, max = LARGEST) long id) {
        for (int bit = 0; bit < 8 * frame(protocol, id).length; bit++) {
            byte[] damaged = frame(protocol, id);
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));

            assertThat(ids(protocol.newDecoder().accept(damaged))).isSubsetOf(id);
        }
    }

    @Property(seed = "5", tries = 100)
    void noiseFillsNoKeyboardBuffer(@ForAll @Size(max = 600) List<Short> codes) {
        Decoder decoder = new Evdev(8);
        codes.forEach(code -> decoder.accept(Frames.keys(8, code, Math.floorMod(code, 12))));

        assertThat(decoder.pending()).isLessThanOrEqualTo(LineBuffer.MAX_BYTES);
    }

    @Provide
    Arbitrary<SerialProtocol> protocols() {
        return Arbitraries.of(SerialProtocol.all());
    }

    @Provide
    Arbitrary<SerialProtocol> checksummed() {
        return Arbitraries.of("rdm6300", "7941", "pn532").map(SerialProtocol::named);
    }

    /** Random bytes seldom look like the start of a frame, so such starts are mixed in. */
    @Provide
    Arbitrary<byte[]> noise() {
        Arbitrary<byte[]> starts = Arbitraries.of(
                        "02",
                        "03",
                        "0A",
                        "0D",
                        "3030303030",
                        "020A02",
                        "020901",
                        "0000FF",
                        "0000FFFF01",
                        "0000FF03FDD54B")
                .map(HexFormat.of()::parseHex);
        return Arbitraries.oneOf(starts, Arbitraries.bytes().array(byte[].class).ofMaxSize(20))
                .list()
                .ofMaxSize(60)
                .map(parts -> Frames.join(parts.toArray(byte[][]::new)));
    }

    private static byte[] frame(SerialProtocol protocol, long id) {
        return Frames.card(protocol.toString(), id);
    }

    private static List<Long> ids(List<Frame> frames) {
        return frames.stream()
                .flatMap(frame -> frame instanceof Frame.Card(RawCard raw)
                        ? NamedFormat.DEC.numberOf(raw, 10).stream()
                        : Stream.empty())
                .map(number -> Long.valueOf(number.value()))
                .toList();
    }
}
