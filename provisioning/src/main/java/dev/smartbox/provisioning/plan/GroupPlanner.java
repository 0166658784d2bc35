package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.provisioning.plan.GroupChange.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The groups' part of a plan. A person whom the guard holds leaves no group, even one that has gone. */
final class GroupPlanner {
    private static final MirrorState.Group UNKNOWN = new MirrorState.Group("", false, Set.of());
    private static final Pattern USABLE_NUMBER = Pattern.compile("[^\\p{Cc}\\p{Cs}]+");

    private GroupPlanner() {}

    static Plan.Groups plan(
            Map<String, MirrorState.Group> present,
            List<PulledGroup> pulled,
            Set<CardNumber> held,
            Set<CardNumber> reissued) {
        List<GroupChange> changes = new ArrayList<>();
        List<RunNote> skips = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        Set<String> read = new HashSet<>();

        for (PulledGroup group : pulled) {
            String number = group.groupNumber();
            String name = Names.tidy(group.name());
            if (number.length() > Rule.MAX_NAME_LENGTH
                    || !USABLE_NUMBER.matcher(number).matches()) {
                skips.add(new RunNote(ChangeKind.BAD_GROUP, null, name, ""));
                continue;
            }
            listed.add(number);

            MirrorState.Group known = present.getOrDefault(number, UNKNOWN);
            // An unreadable group keeps its people, and a card that has changed hands is not one of them.
            Set<CardNumber> members = new HashSet<>(known.members());
            members.removeAll(reissued);
            switch (group.members()) {
                case PulledGroup.Listed list -> {
                    read.add(number);
                    members = list.numbers();
                }
                case PulledGroup.Unreadable failure ->
                    skips.add(RunNote.problem(ChangeKind.UNREADABLE_GROUP, number, failure.reason()));
            }

            GroupChange change =
                    change(present.containsKey(number) ? Kind.UPDATED : Kind.ADDED, number, name, known, members, held);
            if (!known.listed()
                    || !known.name().equals(name)
                    || !change.joined().isEmpty()
                    || !change.left().isEmpty()) {
                changes.add(change);
            }
        }

        present.forEach((number, known) -> {
            if (!listed.contains(number)) {
                GroupChange change = change(Kind.GONE, number, known.name(), known, Set.of(), held);
                if (known.listed() || !change.left().isEmpty()) {
                    changes.add(change);
                }
            }
        });
        return new Plan.Groups(changes, listed, read, skips, pulled.size());
    }

    private static GroupChange change(
            Kind kind,
            String number,
            String name,
            MirrorState.Group known,
            Set<CardNumber> members,
            Set<CardNumber> held) {
        return new GroupChange(
                kind,
                number,
                name,
                members.stream()
                        .filter(member -> !known.members().contains(member))
                        .collect(toSet()),
                known.members().stream()
                        .filter(member -> !members.contains(member) && !held.contains(member))
                        .collect(toSet()));
    }
}
