package dev.smartbox.hardware.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.smartbox.hardware.Frames;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialReaderTest {
    private static final byte[] ACK = HexFormat.of().parseHex("0000FF00FF00");

    private final Heard heard = new Heard();

    @TempDir
    Path folder;

    @Test
    void comesBackAfterBeingMissingAndAfterAnUnplug() throws IOException {
        Path link = folder.resolve("usb-reader-port0");
        try (Reader reader = heard.start("serial:" + link + "?protocol=rdm6300")) {
            Heard.awaitProblem(reader, "is missing");

            try (PseudoTerminal cable = new PseudoTerminal(link)) {
                Heard.awaitConnected(reader);
                cable.send(Frames.card("rdm6300", 11));
                heard.awaitExactly("11");
            }
            Heard.eventually(() -> assertThat(reader.state().connected()).isFalse());

            try (PseudoTerminal cable = new PseudoTerminal(link)) {
                Heard.awaitConnected(reader);
                cable.send(Frames.card("rdm6300", 22));
                heard.awaitExactly("11", "22");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rdm6300", "parallax", "7941", "line"})
    void aHeldCardIsOneSwipeAndTheNextCardAnother(String protocol) throws IOException {
        Path link = folder.resolve("port");
        // CR and XOFF in the id would not survive a port that is not raw.
        byte[] held = Frames.card(protocol, 0x0D13);

        try (PseudoTerminal cable = new PseudoTerminal(link);
                Reader reader = heard.start("serial:" + link + "?protocol=" + protocol)) {
            Heard.awaitConnected(reader);
            cable.send(Frames.join(Frames.ascii("\377\0"), held, held, held, Frames.card(protocol, 7)));

            heard.awaitExactly("3347", "7");
        }
    }

    @Test
    void theTailOfALineThatBeganBeforeThePortOpenedIsNoCard() throws IOException {
        Path link = folder.resolve("port");
        try (PseudoTerminal cable = new PseudoTerminal(link)) {
            cable.send(Frames.ascii("345\r"));
            try (FileInputStream port = new FileInputStream(link.toFile())) {
                await().atMost(Duration.ofSeconds(20)).until(() -> port.available() > 0);

                try (Reader reader = heard.start("serial:" + link + "?protocol=line")) {
                    Heard.awaitProblem(reader, "swipe it again");
                    cable.send(Frames.ascii("12345\r"));

                    heard.awaitExactly("12345");
                }
            }
        }
    }

    @Test
    void aClosedReaderLeavesThePortToTheNext() throws IOException {
        Path link = folder.resolve("port");
        try (PseudoTerminal cable = new PseudoTerminal(link)) {
            try (Reader first = heard.start("serial:" + link + "?protocol=7941")) {
                Heard.awaitConnected(first);
            }
            try (Reader second = heard.start("serial:" + link + "?protocol=7941&format=hex")) {
                Heard.awaitConnected(second);
                cable.send(Frames.card("7941", 255));

                heard.awaitExactly("ff");
            }
        }
    }

    @Test
    void wakesAndPollsAPn532AndNoticesWhenItFallsSilent() throws IOException {
        Path link = folder.resolve("port");
        byte[] poll = Frames.pn532("D44A0100");

        try (PseudoTerminal chip = new PseudoTerminal(link);
                Reader reader = heard.start("serial:" + link + "?protocol=pn532")) {
            chip.awaitRequest(Frames.ascii("\125\125\0\0\0"));
            chip.awaitRequest(Frames.pn532("D41401"));
            assertThat(reader.state().connected()).isFalse();
            chip.send(ACK, Frames.pn532("D515"));

            chip.awaitRequest(poll);
            chip.send(ACK);
            chip.awaitRequest(poll);
            chip.send(ACK, Frames.card("pn532", 0xCAFE0001L));
            heard.awaitExactly("cafe0001");
            assertThat(reader.state()).isEqualTo(new ReaderState(true, null, 0));

            Heard.awaitProblem(reader, "does not answer");
            chip.awaitRequest(Frames.pn532("D41401"));
        }
    }

    @Test
    void aPlainFileIsNoReader() throws IOException {
        Path file = Files.writeString(folder.resolve("cards"), "42\n");

        try (Reader reader = heard.start("serial:" + file + "?protocol=line")) {
            Heard.awaitProblem(reader, "is not a device");
        }
    }
}
