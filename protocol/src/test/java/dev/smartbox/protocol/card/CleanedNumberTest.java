package dev.smartbox.protocol.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CleanedNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        \u200e7000123       | 7000123
        700\u200b0123       | 7000123
        \ufeff007000123     | 7000123
        7000123.0           | 7000123
        7000123,00          | 7000123
        '7000131            | 7000131
        ="007000131"        | 7000131
        04:A3:B4:F6         | 4a3b4f6
        04 A3 B4 F6         | 4a3b4f6
        04-A3-B4-F6         | 4a3b4f6
        0x04a3b4f6          | 4a3b4f6
        077,30211           | 7730211
        000,30211           | 30211
        00 12 34            | 1234
        7\u00a0000\u00a0123 | 7000123
        7,000,123           | 7000123
        219E0124            | 219e0124
        """)
    void aSpellingWithOneMeaningIsCleaned(String written, String swiped) {
        assertThat(CardNumber.cleaned(written).value()).isEqualTo(swiped);
    }

    @ParameterizedTest
    @ValueSource(strings = {"X123456", "12-34", "12-03-24", "77,211", "1.000", "12.5", "A 12", "P/2024/7", "1E5"})
    void aSpellingThatMayMeanSomethingElseStays(String written) {
        assertThat(CardNumber.cleaned(written)).isEqualTo(new CardNumber(written));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,23457E+11", "1.23457E+11", "1.23457e11", "7E+06", "'1,2E+11"})
    void aRoundedNumberIsRefusedWithThatReason(String written) {
        assertThatThrownBy(() -> CardNumber.cleaned(written)).hasMessageContaining("spreadsheet has rounded");
    }

    @Property(seed = "16", tries = 500)
    void everySpellingOfOneIdIsOneCard(@ForAll @IntRange(min = 1) int id) {
        byte[] bytes = ByteBuffer.allocate(4).putInt(id).array();
        String hex = HexFormat.of().formatHex(bytes);

        assertThat(List.of(
                        "0x" + hex,
                        "'" + hex,
                        hex + "\u200e",
                        HexFormat.ofDelimiter(":").formatHex(bytes),
                        HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes)))
                .allSatisfy(written -> assertThat(CardNumber.cleaned(written)).isEqualTo(new CardNumber(hex)));
        assertThat(CardNumber.cleaned(id + ".0")).isEqualTo(new CardNumber("" + id));
    }
}
