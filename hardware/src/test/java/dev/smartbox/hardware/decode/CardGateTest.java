package dev.smartbox.hardware.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hardware.Frames;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CardGateTest {
    private static final String CARD_1234 = Frames.wiegand(34, BigInteger.valueOf(1234));
    private static final String CUT_TO_32 = CARD_1234.substring(2);
    private static final String CARD_26 = Frames.wiegand26(12, 345);

    @Test
    void aFrameOf32BitsIsACardUnlessTheLastGoodFrameWasLonger() {
        CardGate gate = new CardGate(NamedFormat.DEC, 10, FrameLengths.USUAL);

        assertThat(judge(gate, CUT_TO_32)).isEqualTo("2468");
        assertThat(judge(gate, CARD_1234)).isEqualTo("1234");
        assertThat(judge(gate, CUT_TO_32)).contains("32 bits came where 34 were expected");
        assertThat(judge(gate, CARD_26)).isEqualTo("786777");
        assertThat(judge(gate, CUT_TO_32)).isEqualTo("2468");
    }

    @Test
    void listedLengthsAreAllAcceptedWithOrWithoutAUsualLayout() {
        CardGate gate = new CardGate(NamedFormat.HEX, 10, FrameLengths.parse("24,32,34"));

        assertThat(Stream.of(CARD_1234, CUT_TO_32, "001101010011000100110010").map(bits -> judge(gate, bits)))
                .containsExactly("4d2", "9a4", "353132");
    }

    @Property(seed = "1", tries = 300)
    void withItsLengthListedAFrameThatLostPulsesIsNoCard(@ForAll long seed) {
        Random random = new Random(seed);
        int length = List.of(26, 34, 42, 58, 66).get(random.nextInt(5));
        StringBuilder bits = new StringBuilder(Frames.wiegand(length, new BigInteger(length - 2, random).setBit(0)));
        CardGate gate = new CardGate(NamedFormat.DEC, 10, new FrameLengths(List.of(length)));
        assertThat(gate.judge(new WiegandFrame(bits.toString()))).isInstanceOf(CardGate.Numbered.class);

        while (bits.length() > Wiegand.SHORTEST) {
            bits.deleteCharAt(random.nextInt(bits.length()));
            assertThat(judge(gate, bits.toString())).contains(bits.length() + " bits");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "36, , false",
        "24, , false",
        "56, , false",
        "128, , false",
        "200, , false",
        "50, 34, false",
        "32, 34, false",
        "33, 34, true",
        "25, , true",
        "12, , true",
        "3, , true",
    })
    void aRefusalNamesTheLengthAndBlamesTheCableOnlyWhenThatIsLikely(int length, String listed, boolean cable) {
        CardGate gate =
                new CardGate(NamedFormat.DEC, 10, listed == null ? FrameLengths.USUAL : FrameLengths.parse(listed));

        String refusal = judge(gate, "1".repeat(length));

        assertThat(refusal).contains(length + " bits");
        assertThat(refusal.contains("cable")).as(refusal).isEqualTo(cable);
    }

    @Test
    void aSoundCardOfAnotherKindIsNotBlamedOnTheCable() {
        assertThat(judge(new CardGate(NamedFormat.DEC, 10, FrameLengths.parse("35")), CARD_1234))
                .contains("34 bits", "set to 35")
                .doesNotContain("cable");
        assertThat(judge(
                        new CardGate(NamedFormat.DEC, 10, FrameLengths.USUAL), "1010110000100101000101011100101000000"))
                .contains("37 bits", "another")
                .doesNotContain("cable");
    }

    private static String judge(CardGate gate, String bits) {
        if (!(Wiegand.read(bits) instanceof Frame.Card(RawCard card))) {
            return Wiegand.read(bits).toString();
        }
        return switch (gate.judge(card)) {
            case CardGate.Numbered(CardNumber number) -> number.value();
            case CardGate.TurnedAway(Message why) -> why.toString();
        };
    }
}
