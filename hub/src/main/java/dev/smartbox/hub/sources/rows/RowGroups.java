package dev.smartbox.hub.sources.rows;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.groups.LocalGroup;
import dev.smartbox.hub.people.groups.LocalGroupStore;
import dev.smartbox.hub.people.groups.LocalGroups;
import dev.smartbox.hub.sources.mirror.GroupStore;
import dev.smartbox.hub.sources.registry.SourceStore;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.GroupKeys;
import dev.smartbox.provisioning.plan.PulledRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which local group each name in some rows means, and which groups must be made. */
public final class RowGroups {
    /** Stands in a key for the id of a group that does not exist yet. */
    private static final String TO_MAKE = GroupKeys.LOCAL_PREFIX + "new:";

    private final Map<String, List<LocalGroup>> byName;
    private final Set<String> ergoFlowNames;
    private final Map<String, String> keysOfMade = new HashMap<>();
    private final @Nullable String sourceId;
    private int room;

    /** The groups that the rows may name, by their keys. */
    private final Map<String, String> names = new LinkedHashMap<>();

    /** {@code sourceId} is null for an admin's import, which may fill any local group. */
    private RowGroups(Tx tx, @Nullable String sourceId) {
        this.sourceId = sourceId;
        List<LocalGroup> all = LocalGroupStore.all(tx);
        room = LocalGroups.MAX_GROUPS - all.size();
        byName = all.stream().collect(groupingBy(group -> LocalGroupStore.nameKey(group.name())));
        ergoFlowNames =
                GroupStore.names(tx).stream().map(LocalGroupStore::nameKey).collect(toSet());
        Set<String> own = new HashSet<>();
        for (SourceStore.FilledGroup group :
                sourceId == null ? List.<SourceStore.FilledGroup>of() : SourceStore.groups(tx, sourceId)) {
            own.add(group.groupId());
            Optional.ofNullable(group.madeFor())
                    .ifPresent(name -> keysOfMade.put(name, GroupKeys.LOCAL_PREFIX + group.groupId()));
        }
        all.stream()
                .filter(group -> sourceId == null || own.contains(group.id()))
                .forEach(group -> names.put(group.key(), group.name()));
    }

    public static RowGroups ofSource(Tx tx, String sourceId) {
        return new RowGroups(tx, sourceId);
    }

    public static RowGroups ofAdmin(Tx tx) {
        return new RowGroups(tx, null);
    }

    /** Of the local groups, and then of ErgoFlow's. */
    public static List<String> existingNames(Tx tx) {
        return Stream.concat(LocalGroupStore.all(tx).stream().map(LocalGroup::name), GroupStore.names(tx).stream())
                .toList();
    }

    /** The rows with keys in place of names. One that names a group which it may not fill gets a problem. */
    public List<PulledRow> withKeys(List<PulledRow> rows) {
        Map<String, String> nameKeys = new HashMap<>();
        return rows.stream()
                .map(row -> {
                    try {
                        return row.withGroups(
                                row.problem() != null || !row.active()
                                        ? List.of()
                                        : row.groups().stream()
                                                .map(name -> keyOf(
                                                        name, nameKeys.computeIfAbsent(name, LocalGroupStore::nameKey)))
                                                .distinct()
                                                .toList());
                    } catch (InvalidValue | Refusal problem) {
                        return row.withGroups(List.of()).withProblem(Message.from(problem));
                    }
                })
                .toList();
    }

    /** A group that the source made stays its own after an admin has renamed it. */
    private String keyOf(String name, String nameKey) {
        List<LocalGroup> same = byName.getOrDefault(nameKey, List.of());
        if (same.size() == 1 && names.containsKey(same.getFirst().key())) {
            return same.getFirst().key();
        }
        String made = keysOfMade.get(nameKey);
        if (made != null) {
            return made;
        }
        if (!same.isEmpty()) {
            throw new InvalidValue(same.size() == 1 ? "row.group-not-assigned" : "import.alike-groups", name);
        }
        if (ergoFlowNames.contains(nameKey)) {
            throw new InvalidValue("import.ergoflow-group", name);
        }
        if (!names.containsKey(TO_MAKE + nameKey) && room-- <= 0) {
            throw Refusal.conflict("too_many_local_groups", LocalGroups.MAX_GROUPS);
        }
        names.putIfAbsent(TO_MAKE + nameKey, name);
        return TO_MAKE + nameKey;
    }

    /** Of all the groups that the rows may fill, by their keys. */
    public Map<String, String> names() {
        return names;
    }

    /** Of the groups that must be made. */
    public List<String> newNames() {
        return names.keySet().stream()
                .filter(key -> key.startsWith(TO_MAKE))
                .sorted()
                .map(names::get)
                .toList();
    }

    /** Makes the new groups among these keys, and gives a function from each key to its lasting one. */
    public UnaryOperator<String> make(Tx tx, Actor actor, LocalGroups groups, Stream<String> keys) {
        Map<String, String> lasting = new HashMap<>();
        keys.filter(key -> key.startsWith(TO_MAKE)).distinct().sorted().forEach(key -> {
            LocalGroup group = groups.add(tx, actor, requireNonNull(names.get(key)));
            lasting.put(key, group.key());
            if (sourceId != null) {
                SourceStore.addGroup(
                        tx, new SourceStore.FilledGroup(sourceId, group.id(), key.substring(TO_MAKE.length())));
            }
        });
        return key -> lasting.getOrDefault(key, key);
    }

    /** Of the groups that must be made for these rows, which come from {@link #withKeys}. */
    public List<String> newNamesIn(List<PulledRow> keyed) {
        return keyed.stream()
                .flatMap(row -> row.groups().stream())
                .filter(key -> key.startsWith(TO_MAKE))
                .distinct()
                .sorted()
                .map(names::get)
                .toList();
    }

    /** Makes those of these groups that are still missing and can be made, and gives their names. */
    public List<String> makeMissing(Tx tx, Actor actor, LocalGroups groups, List<String> wanted) {
        List<String> keys = new ArrayList<>();
        for (String name : wanted) {
            try {
                keys.add(keyOf(name, LocalGroupStore.nameKey(name)));
            } catch (InvalidValue | Refusal sinceTheyWereRead) {
                // The caller reads the groups again, and the name's rows then get this problem.
            }
        }
        make(tx, actor, groups, keys.stream());
        return newNames();
    }
}
