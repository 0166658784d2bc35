package dev.smartbox.provisioning.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.UserRecord.AllowLogin;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
    private final Applied hub = new Applied();

    @ParameterizedTest
    @CsvSource({"20, 5, 0", "20, 6, 6", "200, 20, 0", "200, 21, 21", "3700, 50, 0", "3700, 51, 51", "3, 3, 3"})
    void theGuardHoldsAbsencesPastItsThresholdAndAnEmptyList(int active, int absent, int held) {
        hub.sync(listing(1, active, AllowLogin.YES), Guard.DEFAULT);

        Plan.People plan = hub.sync(listing(absent + 1, active, AllowLogin.YES), Guard.DEFAULT)
                .people();

        assertThat(plan.held()).hasSize(held);
        assertThat(plan.leavers()).hasSize(absent - held);
    }

    @Test
    void anExplicitNoIsNeverHeld() {
        hub.sync(listing(1, 100, AllowLogin.YES), Guard.DEFAULT);

        Plan.People plan =
                hub.sync(listing(1, 100, AllowLogin.NO), Guard.DEFAULT).people();

        assertThat(plan.updates())
                .hasSize(100)
                .allMatch(update -> update.kind() == ChangeKind.SWITCHED_OFF && update.revokes());
    }

    @Test
    void aListWithNoUsableNumberCountsAsEmpty() {
        hub.sync(listing(1, 2, AllowLogin.YES), Guard.DEFAULT);

        Plan.People plan = hub.sync(
                        new ErgoFlowPull(
                                List.of(new UserRecord("", "No Number", AllowLogin.YES)), List.of(), List.of()),
                        Guard.DEFAULT)
                .people();

        assertThat(plan.held()).hasSize(2);
        assertThat(plan.skips()).extracting(RunNote::kind).containsExactly(ChangeKind.BAD_NUMBER);
    }

    @Test
    void aPullWithoutNamesRenamesNobody() {
        hub.sync(listing(1, 1, AllowLogin.YES), Guard.DEFAULT);

        Plan plan = hub.sync(
                new ErgoFlowPull(List.of(new UserRecord("1", "", AllowLogin.YES)), List.of(), List.of()),
                Guard.DEFAULT);

        assertThat(plan.people().updates()).isEmpty();
    }

    @Test
    void aWrittenNumberAlwaysLeadsBackToItsCard() {
        ErgoFlowPull pull = new ErgoFlowPull(
                List.of(new UserRecord("012\u00a0 34", "Employee", AllowLogin.YES)), List.of(), List.of());

        Employee employee =
                hub.sync(pull, Guard.DEFAULT).people().updates().getFirst().employee();

        assertThat(RecordKey.of(new CardNumber(employee.writtenNumber()))).isEqualTo(employee.key());
    }

    @Test
    void aMemberListMayKeepTheHexPrefixThatTheListOfPeopleLacks() {
        ErgoFlowPull pull = new ErgoFlowPull(
                List.of(new UserRecord("04a3b4f6", "Employee", AllowLogin.YES)),
                List.of(new PulledGroup("1", "Magazyn", new PulledGroup.Listed(Set.of(new CardNumber("0x04a3b4f6"))))),
                List.of());

        assertThat(hub.sync(pull, Guard.DEFAULT).groups().changes().getFirst().joined())
                .containsExactly(new RecordKey("4a3b4f6"));
    }

    @Property(seed = "3")
    void anyNameIsTidiedToOneStorableLine(@ForAll String text) {
        String name = Names.tidy(text.repeat(3));

        assertThat(name)
                .hasSizeLessThanOrEqualTo(Names.MAX_LENGTH)
                .doesNotContainPattern("[\\p{Cc}\\p{Cs}]")
                .isEqualTo(Names.tidy(name));
    }

    private static ErgoFlowPull listing(int first, int last, AllowLogin allowLogin) {
        return new ErgoFlowPull(
                IntStream.rangeClosed(first, last)
                        .mapToObj(number -> new UserRecord("" + number, "Employee " + number, allowLogin))
                        .toList(),
                List.of(),
                List.of());
    }

    @Test
    void aRunThatWasCutShortBetweenItsHoldsLetsNobodyLeave() {
        hub.sync(listing(1, 20, AllowLogin.YES), Guard.DEFAULT);
        IntStream.rangeClosed(1, 4)
                .forEach(number -> hub.set(new RecordKey("" + number), MirrorState.MirrorStatus.HELD, true));
        hub.halfHeld = true;

        Plan.People plan =
                hub.sync(listing(9, 20, AllowLogin.YES), Guard.DEFAULT).people();

        assertThat(plan.held()).hasSize(8);
    }

    @Test
    void approvingTheFirstHoldsOfSuchARunDoesNotApproveTheRest() {
        hub.sync(listing(1, 20, AllowLogin.YES), Guard.DEFAULT);
        IntStream.rangeClosed(1, 4)
                .forEach(number -> hub.set(new RecordKey("" + number), MirrorState.MirrorStatus.LEFT, true));
        hub.halfHeld = true;

        Plan.People rest =
                hub.sync(listing(9, 20, AllowLogin.YES), Guard.DEFAULT).people();
        Plan.People later =
                hub.sync(listing(13, 20, AllowLogin.YES), Guard.DEFAULT).people();

        assertThat(rest.leavers()).isEmpty();
        assertThat(rest.held()).hasSize(4);
        assertThat(later.leavers()).hasSize(4);
    }
}
