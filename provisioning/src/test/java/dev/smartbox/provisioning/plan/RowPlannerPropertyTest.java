package dev.smartbox.provisioning.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random uploads of one list, drawn from so few numbers, names and cards that they often clash. The time is the epoch. */
class RowPlannerPropertyTest {
    private static final String LIST = "agency";
    private static final int HISTORIES = 300;
    private static final int UPLOADS = 6;
    private static final Guard LENIENT = new Guard(100, 50, 50);
    private static final Guard STRICT = new Guard(0, 0, 0);
    private static final List<String> NAMES =
            List.of("Anna Próbna", "Iwan Testowy", "Wasyl Przykładowy", "Ewa Wzorcowa");
    private static final List<Validity> PERIODS = List.of(
            Validity.ALWAYS,
            Validity.ALWAYS,
            new Validity(null, day(2)),
            new Validity(day(2), day(9)),
            new Validity(day(-9), day(-1)));

    @Test
    void theSameUploadTwiceChangesNothing() {
        inEachHistory((mirror, random) -> {
            RowPull pull = pull(rows(random));
            Guard guard = random.nextBoolean() ? LENIENT : STRICT;
            Plan first = mirror.sync(pull, guard);

            Plan second = mirror.sync(pull, guard);

            assertThat(second.people().updates()).isEmpty();
            assertThat(second.people().leavers()).isEmpty();
            assertThat(second.people().held()).isEqualTo(first.people().held());
            assertThat(second.groups().changes()).isEmpty();
        });
    }

    @Test
    void aRowWithAProblemLeavesItsRecordAsItWas() {
        inEachHistory((mirror, random) -> {
            List<PulledRow> rows = rows(random);
            PulledRow bad = row(99, 1 + random.nextInt(6), true, random).withProblem(Message.of("row.needs-admin"));
            RecordKey key = bad.keyIn(LIST).orElseThrow();
            rows.removeIf(row -> row.keyIn(LIST).equals(Optional.of(key)) || !row.active());
            rows.add(bad);
            MirrorState.Person before = mirror.people.get(key);
            Set<String> groups = groupsOf(mirror, key);

            Plan plan = mirror.sync(pull(rows), LENIENT);

            assertThat(mirror.people.get(key)).isEqualTo(before);
            assertThat(groupsOf(mirror, key)).isEqualTo(groups);
            assertThat(plan.people().skips()).extracting(RunNote::row).contains(99);
        });
    }

    @Test
    void theOrderOfTheRowsDecidesNothingAboutWhoWorks() {
        inEachHistory((mirror, random) -> {
            Applied twin = new Applied();
            twin.people.putAll(mirror.people);
            twin.groups.putAll(mirror.groups);
            List<PulledRow> rows = rows(random);

            mirror.sync(pull(rows), LENIENT);
            twin.sync(pull(rows.reversed()), LENIENT);

            assertThat(working(twin)).isEqualTo(working(mirror));
        });
    }

    @Test
    void underTheStrictestGuardNobodyWhoWorksLeavesOrLosesACard() {
        inEachHistory((mirror, random) -> {
            Map<RecordKey, List<Object>> before = working(mirror);

            mirror.sync(pull(rows(random).stream().filter(PulledRow::active).toList()), STRICT);

            before.forEach((key, holder) -> {
                MirrorState.Person record = mirror.people.get(key);
                assertThat(record.standing().isActive()).isTrue();
                assertThat(holderOf(record)).isEqualTo(holder);
            });
        });
    }

    @Test
    void onlyAnAdminsUploadLetsARowWaitThatWouldJoinSomeoneAddedInTheHub() {
        Applied mirror = new Applied();
        mirror.sync(pull(List.of(row(1, "1", NAMES.get(0), true, 1, Validity.ALWAYS, List.of()))), LENIENT);
        PulledRow later = row(1, "1", NAMES.get(1), true, 2, new Validity(day(2), null), List.of());
        JoinCandidate local = new JoinCandidate("local", later.name(), false, Set.of(), Set.of());
        MirrorState state = new MirrorState(
                mirror.people,
                Map.of(),
                UpstreamIds.NONE,
                mirror.groups,
                new JoinCandidates(Map.of(later.cards().getFirst().hash(), local), Map.of()),
                false);

        Plan attended = Planner.plan(state, pull(List.of(later)), LENIENT, Instant.EPOCH);
        Plan unattended = Planner.plan(
                state,
                new RowPull(LIST, List.of(later), Map.of(), RowPull.Scope.WHOLE_UNATTENDED, List.of()),
                LENIENT,
                Instant.EPOCH);

        assertThat(attended.waiting().rows()).hasSize(1);
        assertThat(unattended.waiting().rows()).isEmpty();
        assertThat(unattended.people().skips())
                .extracting(RunNote::problem)
                .containsExactly(Message.of("row.needs-admin"));
    }

    private static void inEachHistory(BiConsumer<Applied, Random> check) {
        for (int seed = 0; seed < HISTORIES; seed++) {
            Random random = new Random(seed);
            Applied mirror = new Applied();
            try {
                for (int upload = 0; upload < UPLOADS; upload++) {
                    mirror.sync(pull(rows(random)), LENIENT);
                    check.accept(mirror, random);
                }
            } catch (AssertionError e) {
                throw new AssertionError("Seed " + seed + ": " + e.getMessage(), e);
            }
        }
    }

    private static Map<RecordKey, List<Object>> working(Applied mirror) {
        return mirror.people.entrySet().stream()
                .filter(entry -> entry.getValue().allowsAt(Instant.EPOCH))
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> holderOf(entry.getValue())));
    }

    private static List<Object> holderOf(MirrorState.Person record) {
        return List.of(record.name(), record.terms().cards());
    }

    private static Set<String> groupsOf(Applied mirror, RecordKey key) {
        return mirror.groups.keySet().stream()
                .filter(group -> mirror.groups.get(group).members().contains(key))
                .collect(Collectors.toSet());
    }

    private static RowPull pull(List<PulledRow> rows) {
        return new RowPull(LIST, rows, Map.of("night", "Noc"), RowPull.Scope.WHOLE, List.of());
    }

    private static List<PulledRow> rows(Random random) {
        return IntStream.rangeClosed(1, 1 + random.nextInt(6))
                .mapToObj(place -> row(place, random.nextInt(7), random.nextInt(8) > 0, random))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The number 0 stands for none. Most rows have their number's usual name and card. */
    private static PulledRow row(int place, int number, boolean active, Random random) {
        return row(
                place,
                number == 0 ? "" : String.valueOf(number),
                NAMES.get((random.nextInt(4) == 0 ? random.nextInt(4) : number) % NAMES.size()),
                active,
                random.nextInt(4) == 0 ? random.nextInt(10) : number,
                PERIODS.get(random.nextInt(PERIODS.size())),
                random.nextBoolean() ? List.of("night") : List.of());
    }

    private static PulledRow row(
            int place, String number, String name, boolean active, int card, Validity period, List<String> groups) {
        RecordCard hashed = RecordCard.of(
                List.of(new CredentialHash("$2a$04$" + String.valueOf(card).repeat(53))));
        return new PulledRow(place, "", number, name, active, List.of(hashed), false, period, groups, null);
    }

    private static Instant day(int day) {
        return Instant.EPOCH.plus(Duration.ofDays(day));
    }
}
