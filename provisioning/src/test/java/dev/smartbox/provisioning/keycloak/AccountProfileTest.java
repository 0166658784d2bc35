package dev.smartbox.provisioning.keycloak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountProfileTest {
    @ParameterizedTest
    @CsvSource({
        "Osoba Kowalska (Nowak), Osoba, Kowalska Nowak",
        "Magazyn/UR, Magazyn, UR",
        "Łukasz, Łukasz, -",
        "(), -, -",
        "Zoë D'Test-Żak, Zoë, D'Test-Żak"
    })
    void aNameKeepsItsWordsInOrder(String name, String first, String last) {
        assertThat(AccountProfile.of("00Ab1@ergoflow.local", name))
                .isEqualTo(new AccountProfile("00ab1@ergoflow.local", first, last));
    }

    @Property(seed = "3", tries = 300)
    void numbersThatDifferNeverShareAnAddress(@ForAll String number, @ForAll char one, @ForAll char other) {
        String first = (number + one + "@ergoflow.local").toLowerCase(Locale.ROOT);
        String second = (number + other + "@ergoflow.local").toLowerCase(Locale.ROOT);

        assertThat(AccountProfile.of(first, "").equals(AccountProfile.of(second, "")))
                .isEqualTo(first.equals(second));
    }
}
