package dev.smartbox.hardware.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.hardware.decode.NamedFormat;
import dev.smartbox.protocol.text.InvalidValue;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderSpecTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stdin | text",
                "stdin?format=dec32&radix=16 | dec32",
                "serial:/dev/serial/by-path/pci-0:1.2:1.0-port0?protocol=rdm6300 | dec32",
                "serial:/dev/serial0?protocol=pn532 | hex",
                "serial:/dev/ttyACM0?protocol=line&baud=115200&format=dec&radix=16 | dec",
                "wiegand:17,27 | dec",
                "wiegand:17,27?via=pi4j&format=facility-card | facility-card",
                "keyboard:/dev/input/event0 | text",
                "wiegand:17,27?bits=26,34 | dec",
                "wiegand:17,27?bits=37&format=wiegand37:15-32:dec:no-parity | wiegand37:15-32:dec:no-parity",
                "stdin?format=typed-hex:all:reversed:dec | typed-hex:all:reversed:dec",
            })
    void printsWhatItParsed(String text, String format) {
        ReaderSpec spec = ReaderSpec.parse(text);

        assertThat(spec).hasToString(text);
        assertThat(spec.format()).hasToString(format);
    }

    @Test
    void aCopyChangesOnlyWhatWasAskedFor() {
        assertThat(ReaderSpec.parse("serial:/x?baud=4800&protocol=7941")
                        .withFormat(NamedFormat.HEX)
                        .withRadix(16))
                .hasToString("serial:/x?protocol=7941&baud=4800&format=hex");
        assertThat(ReaderSpec.parse("keyboard:/x").withFormat(NamedFormat.DEC).withRadix(16))
                .hasToString("keyboard:/x?format=dec&radix=16");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "usb:/x | Unknown kind of reader 'usb'; use stdin, serial, wiegand or keyboard.",
                "serial:/x | needs ?protocol= with rdm6300, parallax, 7941, line or pn532.",
                "serial:?protocol=line | needs the path",
                "serial:/x?protocol=line&baud=960 | Unknown baud '960'; use 1200,",
                "serial:/x?protocol=line&speed=9600 | use protocol, baud, format or radix.",
                "serial:/x?protocol=line&protocol=line | given twice",
                "serial:/x?protocol=7941&radix=16 | only for readers that type",
                "wiegand:17,27?format=text | only for readers that type",
                "wiegand:17 | as in wiegand:17,27",
                "wiegand:17,17 | two different pins",
                "wiegand:17,99 | use 0 to 53",
                "wiegand:17,27?via=sysfs | use auto, gpiomon or pi4j.",
                "keyboard:/x?radix=8 | use 10 or 16.",
                "stdin:/x | takes no device",
                "wiegand:17,27?bits=129 | from 9 to 128",
                "wiegand:17,27?bits=26, | such as 26,34",
                "wiegand:17,27?bits=26&format=wiegand36:2-35:dec | which bits=26 does not accept",
                "wiegand:17,27?format=wiegand:2-35:dec | is malformed",
                "wiegand:17,27?format=wiegand36:2-37:dec | within bits 1 to 36",
                "wiegand:17,27?format=wiegand36:9-2:dec | within bits 1 to 36",
                "wiegand:17,27?format=wiegand200:2-9:dec | more than 128 bits",
                "wiegand:17,27?format=wiegand36:2-35:reversed:dec | multiple of 8",
                "keyboard:/x?format=id:all:dec | begin with typed-dec or typed-hex",
            })
    void namesTheMistake(String text, String message) {
        assertThatThrownBy(() -> ReaderSpec.parse(text))
                .isExactlyInstanceOf(InvalidValue.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "1", tries = 2000)
    void anyTextIsASpecOrGetsOneSentence(@ForAll("nearSpecs") String text) {
        ReaderSpec spec;
        try {
            spec = ReaderSpec.parse(text);
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).isExactlyInstanceOf(InvalidValue.class);
            assertThat(refusal.getMessage()).matches("[A-Z]\\P{Cc}{10,220}\\.");
            return;
        }
        assertThat(ReaderSpec.parse(spec.toString())).isEqualTo(spec);
    }

    @Provide
    Arbitrary<String> nearSpecs() {
        Arbitrary<String> words = Arbitraries.of(
                "?",
                "&",
                "=",
                ":",
                ",",
                " ",
                "/x",
                "17",
                "99999999999",
                "protocol=line",
                "format=hex",
                "radix=16",
                "via=pi4j",
                "bits=",
                "format=wiegand99:1-",
                "17:dec",
                "baud=");
        Arbitrary<String> tails = Arbitraries.oneOf(
                        words, words, Arbitraries.strings().ofMaxLength(4))
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
        return Arbitraries.of(
                        "", "stdin", "serial:", "serial:/x?protocol=line&", "wiegand:", "wiegand:1,2?", "keyboard:")
                .flatMap(head -> tails.map(tail -> head + tail));
    }
}
