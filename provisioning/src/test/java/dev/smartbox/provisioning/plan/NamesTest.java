package dev.smartbox.provisioning.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Đinh Văn Đạt      | DINH VAN DAT     | true  | true
            Işık Yılmaz       | ISIK YILMAZ      | true  | true
            İlkay Öz          | ilkay oz         | true  | true
            Søren Weiß        | SOREN WEISS      | true  | true
            Łucja Żółć        | lucja zolc       | true  | true
            Νίκος Δοκιμής     | ΝΙΚΟΣ ΔΟΚΙΜΗΣ    | true  | true
            Пётр Пробный      | Петр Пробный     | true  | true
            В'ячеслав         | В’ячеслав        | true  | true
            Вʼячеслав         | B`ячеслав        | true  | true
            Ірина Коваль      | Ipинa Kовaль     | true  | true
            Jan Kowalski      | Jan Kоwаlski     | true  | true
            Piotr Próbny      | Próbny, Piotr    | true  | true
            Piotr Próbny      | Próbny,Piotr     | true  | true
            Anna Próbna-Nowak | Anna Próbna–Nowak | true | true
            Anna Próbna       | Anna Pró\u00ADbna\u200B | true | true
            कमल शर्मा         | कोमल शर्मा        | false | true
            கமல்              | கோமல்            | false | true
            Мар'яна Коваль    | Маряна Коваль    | false | true
            Вера Сом          | Bepa Com         | false | true
            Marian Kowal      | Marina Kowal     | false | false
            Олена Коваль      | Olena Koval      | false | false
            """)
    void namesAreTheSameOrOnlyNamesakesOrNeither(String one, String other, boolean same, boolean namesakes) {
        assertThat(Names.same(one, other)).isEqualTo(same);
        assertThat(Names.key(one).equals(Names.key(other))).isEqualTo(namesakes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hala 1,2, brama 3,A | hala 1,2 brama 3 a
            Anna-Марія          | anna-марія
            iPhoneЧохол         | iphoneчохол
            """)
    void aNumberKeepsItsCommaAndAWordKeepsItsAlphabet(String text, String words) {
        assertThat(String.join(" ", Names.words(text))).isEqualTo(words);
    }

    @Property(seed = "20270101", tries = 2000)
    void foldingTwiceChangesNothingMore(@ForAll("texts") String text) {
        assertThat(Names.words(String.join(" ", Names.words(text)))).isEqualTo(Names.words(text));
    }

    @Property(seed = "20270102", tries = 1000)
    void aNameIsTheSameHoweverItIsWritten(@ForAll("words") String first, @ForAll("words") String last) {
        String name = first + " " + last;

        assertThat(List.of(
                        name.toUpperCase(Locale.ROOT),
                        name.toLowerCase(Locale.forLanguageTag("tr")),
                        Normalizer.normalize(name, Normalizer.Form.NFD),
                        name.replace('\'', '’'),
                        last + ", " + first,
                        first + "-" + last))
                .allMatch(written -> Names.same(name, written))
                .allMatch(written -> Names.key(written).equals(Names.key(name)));
    }

    @Property(seed = "20270103", tries = 300)
    void aVowelSignMakesAnotherPersonWhoIsStillANamesake(
            @ForAll("consonants") String word, @ForAll("signs") char sign) {
        String other = word.substring(0, 1) + sign + word.substring(1);

        assertThat(NameChange.between(word + " शर्मा", other + " शर्मा")).isEqualTo(NameChange.OTHER);
        assertThat(Names.key(other)).isEqualTo(Names.key(word));
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(12),
                Arbitraries.strings()
                        .withChars("aBiwÐđıİßẞаВіяїйकमो्ا\u064E\u0301\u200D12,,'’- ")
                        .ofMaxLength(12));
    }

    @Provide
    Arbitrary<String> words() {
        return Arbitraries.of("aeIiknoąęłŁóżĐđạăıİşøßæ'", "аВеІіїйкноряєґё'", "αάσςΣΟόκ", "कमलशरोाि्", "aoIpwаоІря")
                .flatMap(letters ->
                        Arbitraries.strings().withChars(letters).ofMaxLength(8).map(rest -> letters.charAt(0) + rest));
    }

    @Provide
    Arbitrary<String> consonants() {
        return Arbitraries.strings().withChars("कमलरनसत").ofMinLength(2).ofMaxLength(5);
    }

    @Provide
    Arbitrary<Character> signs() {
        return Arbitraries.chars().range('\u093E', '\u094C');
    }
}
