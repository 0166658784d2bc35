package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.Period;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.hub.people.qualifications.Qualification;
import dev.smartbox.hub.people.qualifications.QualificationStore;
import dev.smartbox.protocol.rule.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whom rules admit. */
public final class RuleCoverage {
    /** A qualification as a rule shows it. Only the rule of a revoked kiosk can keep one that is then deleted. */
    public record Requirement(String id, String name, boolean deleted) {}

    /** How many of the people whom a rule names lack one qualification. */
    public record Shortfall(Requirement requirement, long people) {}

    /**
     * People with a working card, at present.
     *
     * @param shortfalls one for each required qualification. A person counts for each that they lack
     */
    public record Count(long admitted, List<Shortfall> shortfalls) {}

    private final Database database;

    public RuleCoverage(Database database) {
        this.database = database;
    }

    public Count count(Rule rule) {
        return database.read(tx -> {
            Admissions admissions = Admissions.atPresent(tx, rule);
            Map<String, Long> lacking = rule.required().isEmpty() ? Map.of() : admissions.lacking();
            return new Count(
                    admissions.people().size(),
                    requirements(tx, rule.required()).stream()
                            .map(required -> new Shortfall(required, lacking.getOrDefault(required.id(), 0L)))
                            .toList());
        });
    }

    public List<Requirement> requirements(Rule rule) {
        return database.read(tx -> requirements(tx, rule.required()));
    }

    /** Those that are chosen, in their order, and then all other qualifications. */
    public List<Requirement> choices(List<String> chosen) {
        return database.read(tx -> requirements(
                tx,
                Stream.concat(
                                chosen.stream(),
                                QualificationStore.all(tx).stream().map(Qualification::id))
                        .distinct()
                        .toList()));
    }

    private static List<Requirement> requirements(Tx tx, List<String> ids) {
        if (ids.isEmpty()) {
            return List.of();
        }
        Map<String, String> names = QualificationStore.names(tx);
        Set<String> present =
                QualificationStore.all(tx).stream().map(Qualification::id).collect(toSet());
        return ids.stream()
                .map(id -> new Requirement(id, names.getOrDefault(id, id), !present.contains(id)))
                .toList();
    }

    /** Those of these qualifications that are valid for no active person. */
    public static List<Requirement> heldByNobody(Tx tx, List<String> ids) {
        return requirements(
                tx,
                ids.stream()
                        .filter(id -> !AdmissionQueries.anyActiveHas(tx, Period.Kind.QUALIFIED, id))
                        .toList());
    }

    /** Those of a rule's groups that have gone, or that have no active member. */
    public List<NameDirectory.Entry> goneOrEmpty(Rule.@Nullable Admit admit) {
        return database.read(tx -> goneOrEmpty(tx, groups(admit)));
    }

    public static List<NameDirectory.Entry> goneOrEmpty(Tx tx, Collection<String> keys) {
        return NameDirectory.named(tx, NameDirectory.Kind.GROUPS, keys).stream()
                .filter(group -> group.gone() || !AdmissionQueries.anyActiveHas(tx, Period.Kind.GROUP, group.id()))
                .toList();
    }

    /** The kiosks whose rule names a group that has gone or is empty. */
    public List<Kiosk> whoseGroupsHaveGone(List<Kiosk> kiosks) {
        Map<String, List<Kiosk>> byGroup = byGroup(kiosks);
        return database.read(tx -> goneOrEmpty(tx, byGroup.keySet())).stream()
                .flatMap(group -> requireNonNull(byGroup.get(group.id())).stream())
                .filter(kiosk -> !kiosk.revoked())
                .distinct()
                .toList();
    }

    /** For each group that any of their rules names, the kiosks that name it. */
    public static Map<String, List<Kiosk>> byGroup(List<Kiosk> kiosks) {
        Map<String, List<Kiosk>> byGroup = new TreeMap<>();
        for (Kiosk kiosk : kiosks) {
            groups(kiosk.rule().admit())
                    .forEach(group -> byGroup.computeIfAbsent(group, first -> new ArrayList<>())
                            .add(kiosk));
        }
        return byGroup;
    }

    private static List<String> groups(Rule.@Nullable Admit admit) {
        return admit == null ? List.of() : admit.groups();
    }
}
