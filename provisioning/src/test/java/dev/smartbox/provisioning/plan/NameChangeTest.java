package dev.smartbox.provisioning.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameChangeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Łącznik Próbny 1     | 1 PROBNY  lacznik      | SAME
            Osoba Próbna-Testowa | Osoba Próbna - Testowa | SAME
            Osoba De Próbna      | Osoba DePróbna         | SAME
            ''                   | Osoba 1                | SAME
            Osoba PrĂłbna        | Osoba Próbna           | SAME
            Osoba 1              | ''                     | INCOMPLETE
            Osoba Próbna 1       | Próbna 1               | INCOMPLETE
            Osoba Próbna         | Osoba PrĂłbna          | DAMAGED
            Osoba Próbna         | Osoba Pr?bna           | DAMAGED
            Osoba Próbna         | PR??BNA                | DAMAGED
            Osoba Końcowa        | Osoba Koñcowa          | DAMAGED
            Osoba 1              | Osoba 2                | OTHER
            Osoba 1              | Osoba 1 B              | OTHER
            Osoba Bąk            | Osoba Bęk              | OTHER
            Żosoba Próbna        | Osoba Próbna           | OTHER
            Особа Перша          | Особа Друга            | OTHER
            ????? ?????          | Особа Друга            | OTHER
            """)
    void aListedNameIsJudgedAgainstTheStoredOne(String stored, String listed, NameChange expected) {
        assertThat(NameChange.between(stored, listed)).isEqualTo(expected);
    }

    @Property(seed = "5", tries = 300)
    void noWrongEncodingMakesAnotherPerson(
            @ForAll("names") String name, @ForAll("encodings") String written, @ForAll("encodings") String read) {
        String listed = Names.tidy(new String(name.getBytes(Charset.forName(written)), Charset.forName(read)));

        assertThat(NameChange.between(name, listed)).isNotEqualTo(NameChange.OTHER);
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings()
                .withChars("aeknoąćęłńóśźżŁŚŻ")
                .ofMinLength(2)
                .ofMaxLength(9)
                .list()
                .ofSize(2)
                .map(words -> String.join(" ", words));
    }

    @Provide
    Arbitrary<String> encodings() {
        return Arbitraries.of("UTF-8", "windows-1250", "ISO-8859-2", "ISO-8859-1");
    }
}
