package dev.smartbox.protocol.card;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mindrot.jbcrypt.BCrypt;

class CardNumberTest {
    private final SiteSalt salt = SiteSalt.random(4);

    @ParameterizedTest
    @ValueSource(strings = {"1a0b", "0001A0B", "  1A0b\t", "\u00a0001a0b\u00a0", "0 01a0b\r\n"})
    void paddingAndCapitalsDoNotMakeAnotherCard(String written) {
        assertThat(new CardNumber(written).value()).isEqualTo("1a0b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "0000", "12\u000034", "12\n34", "1\ud800"})
    void someTextIsNoCard(String written) {
        assertThat(CardNumber.parse(written)).isEmpty();
    }

    @Test
    void aNumberThatBcryptWouldCutIsRefused() {
        assertThat(CardNumber.parse("000" + "7".repeat(64))).isPresent();
        assertThat(CardNumber.parse("7".repeat(65))).isEmpty();
        assertThat(CardNumber.parse("ż".repeat(36))).isEmpty();
    }

    @Property(seed = "1")
    void theCanonicalFormIsStable(@ForAll String text) {
        Optional<CardNumber> card = CardNumber.parse(text);

        assertThat(card.flatMap(number -> CardNumber.parse(number.value()))).isEqualTo(card);
    }

    @Test
    void theHashIsOrdinaryBcryptOfTheCanonicalNumber() {
        assertThat(BCrypt.checkpw("12ab", salt.hash(new CardNumber("0012AB")).value()))
                .isTrue();
    }

    @Test
    void noCardHashesLikeAPin() {
        assertThat(salt.hash(new Pin("12345678")))
                .isNotIn(salt.hash(new CardNumber("12345678")), salt.hash(new CardNumber("PIN:12345678")));
    }

    @Test
    void printingGivesNothingAway() {
        assertThat(new CardNumber("4711") + " " + new Pin("47114711")).doesNotContain("4711");
    }
}
