package dev.smartbox.hub.kiosks;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.kiosks.AdmissionQueries.HeldPeriod;
import dev.smartbox.protocol.rule.Holder;
import dev.smartbox.protocol.rule.Rule;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Whom some rules admitted, and why. It describes each person as a kiosk knew them, and asks {@link Rule#admits}. So a
 * rule, a membership, a qualification and a working card count only at a time when all were true.
 */
public final class Admissions {
    /** Only what has not ended yet is still true at this time, whatever a replica's clock says. */
    private static final Instant FAR_AHEAD = Instant.parse("9999-01-01T00:00:00Z");

    /** A rule, and when it was in force. {@code until} is excluded. */
    public record RuleInForce(Rule rule, Instant from, Instant until) {
        List<String> groups() {
            return rule.admit() == null ? List.of() : rule.admit().groups();
        }

        List<String> users() {
            return rule.admit() == null ? List.of() : rule.admit().users();
        }
    }

    /**
     * Why one person was admitted.
     *
     * @param everyone a rule asked nothing of them
     * @param qualifications the ids of those that a rule required, and that they had
     */
    public record Grounds(boolean everyone, boolean named, List<String> groups, List<String> qualifications) {}

    private final List<RuleInForce> rules;

    /** When each person had a working card. */
    private final Map<String, List<HeldPeriod>> usable;

    /** When each person was in the groups that the rules name. */
    private final Map<String, List<HeldPeriod>> memberships;

    /** When each person had the qualifications that the rules require. */
    private final Map<String, List<HeldPeriod>> qualified;

    private Admissions(
            List<RuleInForce> rules,
            Map<String, List<HeldPeriod>> usable,
            Map<String, List<HeldPeriod>> memberships,
            Map<String, List<HeldPeriod>> qualified) {
        this.rules = rules;
        this.usable = usable;
        this.memberships = memberships;
        this.qualified = qualified;
    }

    /** Whom this rule would admit now. */
    static Admissions atPresent(Tx tx, Rule rule) {
        Instant until = FAR_AHEAD.plusMillis(1);
        return during(tx, List.of(new RuleInForce(rule, FAR_AHEAD, until)), FAR_AHEAD, until);
    }

    /** Each of the rules must be cut to this time. */
    public static Admissions during(Tx tx, List<RuleInForce> history, Instant from, Instant until) {
        List<RuleInForce> rules = joined(history);
        AdmissionQueries periods = new AdmissionQueries(tx, from, until);
        Map<String, List<HeldPeriod>> memberships = periods.memberships(groupsOf(rules));
        Map<String, List<HeldPeriod>> qualified = periods.qualifications(
                rules.stream().flatMap(each -> each.rule().required().stream()).collect(toSet()));
        if (rules.stream().anyMatch(each -> each.rule().admit() == null)) {
            return new Admissions(rules, periods.workingCards(), memberships, qualified);
        }
        // The rules mention nobody else, so nobody else is read.
        Set<String> mentioned = new HashSet<>(memberships.keySet());
        rules.forEach(rule -> mentioned.addAll(rule.users()));
        return new Admissions(rules, periods.workingCardsOf(mentioned), memberships, qualified);
    }

    /** Each lockdown cuts a rule's time in two, and every part would be tried on every person. */
    private static List<RuleInForce> joined(List<RuleInForce> history) {
        List<RuleInForce> rules = new ArrayList<>();
        for (RuleInForce next : history) {
            boolean goesOn = !rules.isEmpty()
                    && rules.getLast().until().equals(next.from())
                    && rules.getLast().rule().equals(next.rule());
            rules.add(goesOn ? new RuleInForce(next.rule(), rules.removeLast().from(), next.until()) : next);
        }
        return rules;
    }

    /** The groups that any of the rules names. */
    public Set<String> groups() {
        return groupsOf(rules);
    }

    private static Set<String> groupsOf(List<RuleInForce> rules) {
        return rules.stream().flatMap(rule -> rule.groups().stream()).collect(toSet());
    }

    public Set<String> people() {
        Set<String> people = new HashSet<>();
        for (RuleInForce rule : rules) {
            for (String id : usable.keySet()) {
                if (!admitted(rule, id).isEmpty()) {
                    people.add(id);
                }
            }
        }
        return people;
    }

    /** For each required qualification, the number of people whom a rule names and who lack it when that rule starts. */
    Map<String, Long> lacking() {
        Map<String, Long> counts = new HashMap<>();
        for (RuleInForce rule : rules) {
            for (String id : usable.keySet()) {
                Holder holder = holderAt(id, rule.from());
                if (rule.rule().names(holder)) {
                    rule.rule().lackedBy(holder).forEach(lacked -> counts.merge(lacked, 1L, Long::sum));
                }
            }
        }
        return counts;
    }

    public Grounds groundsOf(String id) {
        boolean everyone = false;
        boolean named = false;
        Set<String> groups = new LinkedHashSet<>();
        Set<String> qualifications = new LinkedHashSet<>();
        for (RuleInForce rule : rules) {
            for (Holder holder : admitted(rule, id)) {
                everyone |= rule.rule().admitsEveryone();
                qualifications.addAll(rule.rule().required());
                named |= rule.users().contains(id);
                rule.groups().stream().filter(holder.groups()::contains).forEach(groups::add);
            }
        }
        return new Grounds(everyone, named, List.copyOf(groups), List.copyOf(qualifications));
    }

    /** The person as they were at each start of something, if the rule admitted them then. An end admits nobody. */
    private List<Holder> admitted(RuleInForce rule, String id) {
        List<HeldPeriod> cards = usable.getOrDefault(id, List.of());
        List<HeldPeriod> groups = memberships.getOrDefault(id, List.of());
        List<Holder> admitted = new ArrayList<>();
        for (Instant time : starts(rule, List.of(cards, groups, qualified.getOrDefault(id, List.of())))) {
            Holder holder = holderAt(id, time);
            if (!subjectsAt(cards, time).isEmpty() && rule.rule().admits(holder)) {
                admitted.add(holder);
            }
        }
        return admitted;
    }

    private Holder holderAt(String id, Instant time) {
        List<HeldPeriod> held = qualified.get(id);
        return new Holder(
                id,
                subjectsAt(memberships.getOrDefault(id, List.of()), time),
                held == null ? Set.of() : Set.copyOf(subjectsAt(held, time)),
                null);
    }

    private static List<Instant> starts(RuleInForce rule, List<List<HeldPeriod>> kinds) {
        List<Instant> starts = new ArrayList<>(List.of(rule.from()));
        for (List<HeldPeriod> periods : kinds) {
            for (HeldPeriod period : periods) {
                if (period.startedAt().isAfter(rule.from())
                        && period.startedAt().isBefore(rule.until())) {
                    starts.add(period.startedAt());
                }
            }
        }
        return starts;
    }

    private static List<String> subjectsAt(List<HeldPeriod> periods, Instant time) {
        List<String> subjects = new ArrayList<>();
        for (HeldPeriod period : periods) {
            if (period.covers(time)) {
                subjects.add(period.subject());
            }
        }
        return subjects;
    }
}
