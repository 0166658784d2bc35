package dev.smartbox.hub.people.groups;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.provisioning.plan.GroupKeys;
import dev.smartbox.provisioning.plan.Names;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The {@code local_groups} table. */
public final class LocalGroupStore {
    private static final String COLUMNS = "g.*, (SELECT COUNT(*) FROM periods p WHERE p.subject = '"
            + GroupKeys.LOCAL_PREFIX + "' || g.id AND p.kind = 'GROUP' AND p.ended_at IS NULL) AS members";

    private record Stored(String id, String name, long members) {
        LocalGroup group() {
            return new LocalGroup(id, GroupKeys.LOCAL_PREFIX + id, name, members);
        }
    }

    private LocalGroupStore() {}

    static Page<LocalGroup> page(Tx tx, Paging paging) {
        return present()
                .matching("search", paging.search())
                .page(tx, "search, id", paging, Stored.class)
                .map(Stored::group);
    }

    public static List<LocalGroup> all(Tx tx) {
        return present().list(tx, "search, id", LocalGroups.MAX_GROUPS, Stored.class).stream()
                .map(Stored::group)
                .toList();
    }

    static long count(Tx tx) {
        return tx.count("local_groups WHERE deleted_at IS NULL");
    }

    static LocalGroup get(Tx tx, String id) {
        return present()
                .where("id = ?", id)
                .first(tx, Stored.class)
                .map(Stored::group)
                .orElseThrow(() -> Refusal.notFound("local-group"));
    }

    /** As {@link #get}, without counting the members. */
    static String nameOf(Tx tx, String id) {
        return tx.first("SELECT name FROM local_groups WHERE id = ? AND deleted_at IS NULL", String.class, id)
                .orElseThrow(() -> Refusal.notFound("local-group"));
    }

    static List<String> deletedWithMembers(Tx tx) {
        return tx.list("""
                SELECT id FROM local_groups g
                WHERE deleted_at IS NOT NULL AND EXISTS (SELECT 1 FROM local_members m WHERE m.group_id = g.id)""", String.class);
    }

    /** Case, diacritics and spacing do not matter. */
    static Optional<LocalGroup> named(Tx tx, String name) {
        return present()
                .where("search = ?", nameKey(name))
                .first(tx, Stored.class)
                .map(Stored::group);
    }

    /** Two names with one key cannot be told apart. */
    public static String nameKey(String name) {
        return Select.searchable(Names.tidy(name));
    }

    static String insert(Tx tx, String name) {
        String id = UUID.randomUUID().toString();
        tx.update("INSERT INTO local_groups (id, name, search) VALUES (?, ?, ?)", id, name, nameKey(name));
        return id;
    }

    static void rename(Tx tx, String id, String name) {
        tx.update("UPDATE local_groups SET name = ?, search = ? WHERE id = ?", name, nameKey(name), id);
    }

    static void markDeleted(Tx tx, String id, Instant at) {
        tx.update("UPDATE local_groups SET deleted_at = ? WHERE id = ?", at, id);
    }

    private static Select present() {
        return new Select(COLUMNS, "local_groups g").where("deleted_at IS NULL");
    }
}
