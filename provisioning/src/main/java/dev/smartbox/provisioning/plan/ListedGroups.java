package dev.smartbox.provisioning.plan;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A pull's groups, judged: one for each key, with all its spellings together.
 *
 * @param byKey under the stored key, or for a new group under its first spelling
 */
record ListedGroups(Map<String, PulledGroup> byKey, List<RunNote> skips) {
    private static final Pattern USABLE_NUMBER = Pattern.compile("[^\\p{Cc}\\p{Cs}]+");

    static ListedGroups of(List<PulledGroup> pulled, GroupKeys stored) {
        Map<String, PulledGroup> byKey = new LinkedHashMap<>();
        Map<String, String> newKeys = new HashMap<>();
        List<RunNote> skips = new ArrayList<>();
        for (PulledGroup group : pulled) {
            String number = group.groupNumber();
            String name = Names.tidy(group.name());
            Optional<String> known = stored.find(number);
            if (known.isEmpty() && !isUsable(number)) {
                skips.add(new RunNote(ChangeKind.BAD_GROUP, null, name, ""));
                continue;
            }
            if (group.members() instanceof PulledGroup.Unreadable(Message reason)) {
                skips.add(RunNote.problem(ChangeKind.UNREADABLE_GROUP, known.orElse(number), reason));
            }
            String key = known.orElseGet(() -> newKeys.computeIfAbsent(GroupKeys.plainForm(number), form -> number));
            byKey.merge(key, new PulledGroup(key, name, group.members()), ListedGroups::together);
        }
        return new ListedGroups(byKey, skips);
    }

    private static boolean isUsable(String number) {
        return number.length() <= Rule.MAX_NAME_LENGTH
                && USABLE_NUMBER.matcher(number).matches()
                && !GroupKeys.plainForm(number).startsWith(GroupKeys.LOCAL_PREFIX);
    }

    /** The members are known only if every spelling's list could be read. */
    private static PulledGroup together(PulledGroup first, PulledGroup next) {
        PulledGroup.Members members =
                first.members() instanceof PulledGroup.Unreadable ? first.members() : next.members();
        if (first.members() instanceof PulledGroup.Listed one && next.members() instanceof PulledGroup.Listed other) {
            members = new PulledGroup.Listed(Stream.concat(one.numbers().stream(), other.numbers().stream())
                    .collect(toSet()));
        }
        return new PulledGroup(first.groupNumber(), first.name(), members);
    }

    /** The keys of the groups whose members could be read. */
    Set<String> read() {
        return byKey.values().stream()
                .filter(group -> group.members() instanceof PulledGroup.Listed)
                .map(PulledGroup::groupNumber)
                .collect(toSet());
    }
}
