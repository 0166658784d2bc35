package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.UserRecord.AllowLogin;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupPlannerTest {
    private final Applied hub = new Applied();

    @ParameterizedTest
    @CsvSource({"20, 10, 0", "20, 11, 11", "5, 5, 0", "6, 6, 6", "8, 5, 0"})
    void aGroupIsHeldWhenItLosesMoreThanHalfAndMoreThanTheMinimum(int members, int lost, int held) {
        sync(group("magazyn", 1, members), group("biuro", 1, 100));

        sync(group("magazyn", lost + 1, members), group("biuro", 1, 100));

        assertThat(hub.groups.get("magazyn").held()).hasSize(held);
        assertThat(hub.groups.get("magazyn").members()).hasSize(members - lost + held);
    }

    @Test
    void theRestOfAHoldThatWasCutShortIsHeldAlsoAfterAPullThatCouldNotReadTheGroup() {
        sync(group("magazyn", 1, 20));
        hub.groups.put("magazyn", new MirrorState.Group("", true, keys(1, 20), keys(1, 9), true));

        assertThat(sync(new PulledGroup("magazyn", "", new PulledGroup.Unreadable(Message.verbatim("500"))))
                        .fullyHeld())
                .isEmpty();

        assertThat(sync(group("magazyn", 12, 20)).fullyHeld()).containsExactly("magazyn");
        assertThat(hub.groups.get("magazyn").held()).isEqualTo(keys(1, 11));
    }

    @Test
    void smallGroupsAreHeldWhenTheyAllGoTogether() {
        sync(group("a", 1, 2), group("b", 3, 4), group("c", 5, 6));

        assertThat(sync().holds()).extracting(GroupHold::count).containsExactly(2, 2, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ZMIANA Ż",
                "Zmiana Ż ",
                " zmiana  ż",
                "ZmianaŻ",
                "Zmiana Z\u0307",
                "Zmiana\u00a0Ż\t",
                "\ufeffZmiana Ż"
            })
    void anotherSpellingIsTheSameGroup(String spelling) {
        sync(group("Zmiana Ż", 1, 3));

        assertThat(sync(group(spelling, 1, 3)).changes()).isEmpty();
        assertThat(new ExpectedPeople(Set.of(), Map.of("Zmiana Ż", numbers(1, 3))).membersOf(spelling))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"Zmiana Ż, Zmiana Z", "Linia 1 12, Linia 11 2", "01, 1"})
    void otherLettersOrNumbersMakeAnotherGroup(String one, String other) {
        sync(group(one, 1, 1), group(other, 2, 2));

        assertThat(hub.groups).containsOnlyKeys(one, other);
    }

    @Test
    void twoSpellingsInOnePullAreOneGroup() {
        sync(group("Magazyn", 1, 2), group("magazyn ", 3, 3));

        assertThat(hub.groups).containsOnlyKeys("Magazyn");
        assertThat(hub.groups.get("Magazyn").members()).isEqualTo(keys(1, 3));
    }

    @Test
    void spellingsThatAnOlderReleaseStoredApartStayApart() {
        hub.groups.put("Magazyn", new MirrorState.Group("", true, keys(1, 2), Set.of(), false));
        hub.groups.put("MAGAZYN", new MirrorState.Group("", true, keys(3, 4), Set.of(), false));

        assertThat(sync(group("MAGAZYN", 3, 4), group("Magazyn", 1, 2)).changes())
                .isEmpty();
    }

    @Test
    void ergoFlowCannotFillALocalGroup() {
        assertThat(sync(group("local:1", 1, 2)).skips())
                .extracting(RunNote::kind)
                .containsExactly(ChangeKind.BAD_GROUP);
        assertThat(hub.groups).isEmpty();
    }

    private Plan.Groups sync(PulledGroup... groups) {
        List<UserRecord> people = IntStream.rangeClosed(1, 100)
                .mapToObj(number -> new UserRecord("" + number, "Employee " + number, AllowLogin.YES))
                .toList();
        return hub.sync(new ErgoFlowPull(people, List.of(groups), List.of()), Guard.DEFAULT)
                .groups();
    }

    private static PulledGroup group(String number, int first, int last) {
        return new PulledGroup(number, "", new PulledGroup.Listed(numbers(first, last)));
    }

    private static Set<CardNumber> numbers(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> new CardNumber("" + number))
                .collect(toSet());
    }

    private static Set<RecordKey> keys(int first, int last) {
        return numbers(first, last).stream().map(RecordKey::of).collect(toSet());
    }
}
