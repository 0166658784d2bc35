package dev.smartbox.hardware.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.protocol.card.CardNumber;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
    private static final RawCard ID = Bits.ofId(HexFormat.of().parseHex("01026F6C3A"));

    @ParameterizedTest
    @CsvSource({
        "dec, 4335823930",
        "dec32, 40856634",
        "dec24, 7302202",
        "dec32-reversed, 980184834",
        "hex, 1026f6c3a",
        "hex32, 26f6c3a",
        "hex-reversed, 3a6c6f0201",
        "facility-card, 11127706",
        "card, 27706",
    })
    void writesOneCardAlikeFromBytesAndFromText(String name, String number) {
        Format format = Format.named(name);

        assertThat(ID.number(format, 10)).contains(new CardNumber(number));
        assertThat(new TypedText("4335823930").number(format, 10)).contains(new CardNumber(number));
        assertThat(new TypedText("01:02:6F:6C:3A").number(format, 16)).contains(new CardNumber(number));
    }

    @ParameterizedTest
    @CsvSource({
        "FFFFFFFFFFFFFFFFFFFF, dec, 1208925819614629174706175",
        "80000000, dec32, 2147483648",
        "0x0A000B0C, hex, a000b0c",
        "010007, facility-card, 100007",
        "952F22, hex-reversed, 222f9500",
    })
    void keepsLargeNumbersAndInnerZeros(String hex, String format, String number) {
        assertThat(new TypedText(hex).number(Format.named(format), 16)).contains(new CardNumber(number));
    }

    @Test
    void textOutsideItsRadixIsNoNumber() {
        assertThat(new TypedText("12AB").number(Format.DEC, 10)).isEmpty();
        assertThat(new TypedText("-5").number(Format.DEC, 10)).isEmpty();
    }

    @Test
    void offersEveryReadingOfACard() {
        assertThat(ID.renderings()).extracting(Rendering::format).hasSize(9).doesNotContain(Format.TEXT);
        assertThat(new TypedText("10").renderings())
                .startsWith(new Rendering(Format.TEXT, 10, new CardNumber("10")))
                .contains(new Rendering(Format.DEC, 16, new CardNumber("16")));
    }

    @Test
    void printsNoNumber() {
        List<Object> holders = List.of(new Frame.Card(ID), new TypedText("4335823930"), new Frame.Key('7'));

        assertThat(holders.toString()).doesNotContainPattern("[0-9]");
    }
}
