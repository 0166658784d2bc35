package dev.smartbox.hub.people.directory;

import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.people.directory.NameDirectory.Entry;
import dev.smartbox.hub.people.directory.NameDirectory.Kind;
import dev.smartbox.provisioning.plan.GroupKeys;
import java.util.List;

/** Reads the names of people, groups and kiosks from their tables. */
final class DirectoryQueries {
    private static final String GROUPS = """
            (SELECT group_number AS id, group_number AS note, name, search, deactivated_at FROM ergoflow_groups
            UNION ALL SELECT '%s' || id, '', name, search, deleted_at FROM local_groups) all_groups""".formatted(GroupKeys.LOCAL_PREFIX);

    private record Found(String id, String name, String note, boolean gone) {
        Entry entry(Kind kind) {
            return new Entry(
                    id,
                    kind == Kind.PEOPLE
                            ? new NameDirectory.OfPerson(new TypedText(name), new TypedText(note))
                            : new NameDirectory.OfThing(name, note),
                    gone);
        }
    }

    private DirectoryQueries() {}

    static List<Entry> search(Tx tx, Kind kind, String words, int limit) {
        String order = kind == Kind.PEOPLE ? "sort_key, id" : "search, id";
        return entries(kind, select(kind).matching("search", words).list(tx, order, limit, Found.class));
    }

    static List<Entry> withIds(Tx tx, Kind kind, List<String> ids) {
        return entries(
                kind,
                kind == Kind.GROUPS
                        ? groupsWithKeys(tx, ids)
                        : select(kind).where("id = ANY(?)", ids).list(tx, "id", ids.size(), Found.class));
    }

    /** A condition on {@link #GROUPS} would read every group. */
    private static List<Found> groupsWithKeys(Tx tx, List<String> keys) {
        List<String> localIds = keys.stream()
                .filter(key -> key.startsWith(GroupKeys.LOCAL_PREFIX))
                .map(key -> key.substring(GroupKeys.LOCAL_PREFIX.length()))
                .toList();
        return tx.list("""
                SELECT group_number AS id, group_number AS note, name, (deactivated_at IS NOT NULL) AS gone
                FROM ergoflow_groups WHERE group_number = ANY(?)
                UNION ALL SELECT '%s' || id, '', name, deleted_at IS NOT NULL FROM local_groups WHERE id = ANY(?)""".formatted(GroupKeys.LOCAL_PREFIX), Found.class, keys, localIds);
    }

    private static List<Entry> entries(Kind kind, List<Found> rows) {
        return rows.stream().map(row -> row.entry(kind)).toList();
    }

    private static Select select(Kind kind) {
        return switch (kind) {
            case PEOPLE -> new Select("id, name, email AS note, (NOT active) AS gone", "users");
            case GROUPS -> new Select("id, name, note, (deactivated_at IS NOT NULL) AS gone", GROUPS);
            case KIOSKS -> new Select("id, name, '' AS note, (revoked_at IS NOT NULL) AS gone", "machines");
        };
    }
}
