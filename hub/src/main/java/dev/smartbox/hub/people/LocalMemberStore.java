package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.provisioning.plan.GroupKeys;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@code local_members} table: who is in the groups that admins keep. The caller refreshes those whom it changes. */
public final class LocalMemberStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("local_members");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            Set<Member> fresh = new LinkedHashSet<>();
            of(tx, survivors.keySet())
                    .forEach(row -> fresh.add(new Member(row.groupId(), requireNonNull(survivors.get(row.userId())))));
            of(tx, survivors.values()).forEach(fresh::remove);
            tx.insertAll("local_members", fresh);
        }

        @Override
        public void erase(Tx tx, String id) {
            tx.update("DELETE FROM local_members WHERE user_id = ?", id);
        }
    };

    private record Member(String groupId, String userId) {}

    private LocalMemberStore() {}

    /** The keys of each person's local groups. */
    public static Map<String, List<String>> keysOf(Tx tx, Collection<String> personIds) {
        Map<String, List<String>> keys = new HashMap<>();
        of(tx, personIds)
                .forEach(row -> keys.computeIfAbsent(row.userId(), id -> new ArrayList<>())
                        .add(GroupKeys.LOCAL_PREFIX + row.groupId()));
        return keys;
    }

    private static List<Member> of(Tx tx, Collection<String> personIds) {
        return tx.list("SELECT * FROM local_members WHERE user_id = ANY(?)", Member.class, personIds);
    }

    /** With the members that sources give. */
    public static Page<Person> page(Tx tx, String groupId, Paging paging) {
        return new Select("u.*", "periods p JOIN users u ON u.id = p.user_id")
                .where("p.subject = ? AND p.kind = 'GROUP' AND p.ended_at IS NULL", GroupKeys.LOCAL_PREFIX + groupId)
                .matching("u.search", paging.search())
                .page(tx, "u.sort_key, u.id", paging, PersonRow.class)
                .map(PersonRow::person);
    }

    /** Each entry is a group's id and the id of a person who is not in it yet. */
    public static void addAll(Tx tx, List<Map.Entry<String, String>> members) {
        tx.insertAll(
                "local_members",
                members.stream()
                        .map(member -> new Member(member.getKey(), member.getValue()))
                        .toList());
    }

    public static void remove(Tx tx, String groupId, String personId) {
        remove(tx, groupId, List.of(personId));
    }

    /** The {@code CONCAT} keeps H2 from reading all the group's members. */
    public static void remove(Tx tx, String groupId, List<String> personIds) {
        tx.update("DELETE FROM local_members WHERE user_id = ANY(?) AND CONCAT(group_id, '') = ?", personIds, groupId);
    }

    /** As many of the group's members as one transaction should change. */
    public static List<String> firstMembers(Tx tx, String groupId) {
        return tx.list(
                "SELECT user_id FROM local_members WHERE group_id = ? ORDER BY group_id, user_id LIMIT "
                        + Batches.PEOPLE_UNDER_LOCK,
                String.class,
                groupId);
    }
}
