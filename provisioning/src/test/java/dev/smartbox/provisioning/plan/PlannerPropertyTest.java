package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.UserRecord.AllowLogin;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Random upstream histories through the planner, beside a model that knows only whose card works. */
class PlannerPropertyTest {
    private static final int NUMBERS = 40;
    private static final int MOST_LEAVERS = 3;
    private static final Guard GUARD = new Guard(0, MOST_LEAVERS, MOST_LEAVERS);

    enum Move {
        JOIN_MANY,
        LEAVE,
        FLIP,
        RENAME,
        REISSUE,
        GARBLE,
        MASS_ABSENCE,
        EMPTY_LIST,
        REGROUP,
        UNREADABLE_GROUP,
        APPROVE,
        NOTHING
    }

    record Step(Move move, int number, boolean synced) {}

    /** What HR has typed. */
    private static final class Upstream {
        final Map<Integer, UserRecord> people = new TreeMap<>();
        final Set<Integer> members = new TreeSet<>();
        int names;

        void play(Step step) {
            int number = step.number();
            UserRecord old = people.get(number);
            switch (step.move()) {
                case JOIN_MANY ->
                    IntStream.rangeClosed(number, Math.min(NUMBERS, number + 12))
                            .forEach(n -> put(n, "Employee " + n, AllowLogin.YES));
                case LEAVE -> people.remove(number);
                case FLIP ->
                    put(
                            number,
                            "Employee " + number,
                            old != null && old.allowLogin() == AllowLogin.YES ? AllowLogin.NO : AllowLogin.YES);
                case RENAME -> put(number, "Renamed " + ++names, old == null ? AllowLogin.NO : old.allowLogin());
                case REISSUE -> put(number, "Holder " + ++names, AllowLogin.YES);
                case GARBLE -> put(number, "Garbled", AllowLogin.UNREADABLE);
                case MASS_ABSENCE -> people.keySet().removeIf(n -> n >= number && n < number + 10);
                case EMPTY_LIST -> people.clear();
                case REGROUP ->
                    IntStream.range(number, number + 8)
                            .filter(n -> !members.remove(n))
                            .forEach(members::add);
                case UNREADABLE_GROUP, APPROVE, NOTHING -> {}
            }
            members.retainAll(people.keySet());
        }

        void put(int number, String name, AllowLogin allowLogin) {
            people.put(number, new UserRecord("0".repeat(names % 3) + number, name, allowLogin));
        }

        Pull pull(boolean groupReadable) {
            PulledGroup.Members list = groupReadable
                    ? new PulledGroup.Listed(cards(members))
                    : new PulledGroup.Unreadable(Message.verbatim("down"));
            return new Pull(List.copyOf(people.values()), List.of(new PulledGroup("g", "", list)), List.of());
        }
    }

    private static final class Model {
        final Map<Integer, String> working = new TreeMap<>();
        final Map<Integer, String> names = new TreeMap<>();
        final Set<Integer> held = new TreeSet<>();
        final Set<Integer> members = new TreeSet<>();

        void sync(Upstream upstream, boolean groupReadable) {
            held.removeAll(upstream.people.keySet());
            Set<Integer> absent = new TreeSet<>(working.keySet());
            absent.removeAll(upstream.people.keySet());
            Set<Integer> fresh = new TreeSet<>(absent);
            fresh.removeAll(held);

            if (!upstream.people.isEmpty()) {
                Stream.of(absent, fresh)
                        .filter(leavers -> leavers.size() <= MOST_LEAVERS)
                        .forEach(working.keySet()::removeAll);
            }
            held.addAll(absent);
            held.retainAll(working.keySet());

            upstream.people.forEach((number, record) -> {
                String formerName =
                        record.allowLogin() == AllowLogin.UNREADABLE ? null : names.put(number, record.name());
                if (formerName != null && !formerName.equals(record.name())) {
                    members.remove(number);
                }
                switch (record.allowLogin()) {
                    case YES -> working.put(number, record.name());
                    case NO -> working.remove(number);
                    case UNREADABLE -> {}
                }
            });
            if (groupReadable) {
                members.retainAll(held);
                members.addAll(upstream.members);
            }
        }
    }

    @Property(seed = "20260105", tries = 500)
    void theResultEqualsTheModelAndARepeatedSyncChangesNothing(@ForAll("histories") List<Step> history) {
        Upstream upstream = new Upstream();
        Model model = new Model();
        Applied hub = new Applied();

        for (Step step : history) {
            upstream.play(step);
            if (step.move() == Move.APPROVE && model.held.remove(step.number())) {
                model.working.remove(step.number());
                hub.dismiss(new CardNumber("" + step.number()));
            }
            if (!step.synced()) {
                continue;
            }
            boolean groupReadable = step.move() != Move.UNREADABLE_GROUP;
            Plan first = hub.sync(upstream.pull(groupReadable), GUARD);
            model.sync(upstream, groupReadable);

            assertThat(working(hub)).isEqualTo(model.working);
            assertThat(first.people().held()).isEqualTo(cards(model.held));
            assertThat(hub.groups.get("g").members()).isEqualTo(cards(model.members));

            Plan again = hub.sync(upstream.pull(groupReadable), GUARD);
            Plan.People people = again.people();
            assertThat(List.of(
                            people.updates(),
                            people.leavers(),
                            people.vanished(),
                            people.reappeared(),
                            again.groups().changes()))
                    .allMatch(Collection::isEmpty);
        }
    }

    @Provide
    Arbitrary<List<Step>> histories() {
        return Combinators.combine(
                        Arbitraries.of(Move.class),
                        Arbitraries.integers().between(1, NUMBERS),
                        Arbitraries.of(true, true, false))
                .as(Step::new)
                .list()
                .ofMinSize(10)
                .ofMaxSize(60);
    }

    private static Map<Integer, String> working(Applied hub) {
        return hub.people.entrySet().stream()
                .filter(entry -> entry.getValue().standing().isActive())
                .collect(toMap(
                        entry -> Integer.parseInt(entry.getKey().value()),
                        entry -> entry.getValue().name()));
    }

    private static Set<CardNumber> cards(Set<Integer> numbers) {
        return numbers.stream().map(number -> new CardNumber("" + number)).collect(toSet());
    }
}
