package dev.smartbox.hub.sources.mirror;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import java.util.List;
import java.util.stream.Stream;

/** Reads a group's members, present and former. A number's present holder is not named for a membership before their time. */
final class MemberQueries {
    private static final String COLUMNS = """
            COALESCE(e.written_number, m.user_number) AS user_number, CASE WHEN e.name IS NULL OR m.deactivated_at <= e.held_since THEN '' ELSE e.name END AS name,
            CASE WHEN m.deactivated_at <= e.held_since THEN NULL ELSE e.user_id END AS smartbox_user_id, m.first_seen_at,
            COALESCE(m.last_seen_at, (SELECT members_seen_at FROM ergoflow_groups g WHERE g.group_number = m.group_number),
                     m.first_seen_at) AS last_seen_at, m.deactivated_at,
            EXISTS (SELECT 1 FROM held_members h WHERE h.user_number = m.user_number AND h.group_number = m.group_number) AS held""";
    private static final String FROM = "record_members m LEFT JOIN source_records e ON e.user_number = m.user_number";
    private static final String ORDER = "m.group_number, m.user_number";

    /** With fewer matches than this, looking each up is quicker than joining every member to their name. */
    private static final int MANY = 500;

    private MemberQueries() {}

    static Page<MirrorMember> page(Tx tx, String group, Paging paging) {
        long all = tx.one("SELECT member_rows FROM ergoflow_groups WHERE group_number = ?", Long.class, group);
        Select members = new Select(COLUMNS, FROM);
        if (!paging.searches()) {
            return members.where("m.group_number = ?", group).pageOfKnown(tx, ORDER, paging, all, MirrorMember.class);
        }

        List<String> found = all < MANY ? List.of() : candidates(tx, group, paging.search());
        if (all < MANY || found.size() >= MANY) {
            members.where("m.group_number = ?", group);
        } else {
            members.where("m.user_number = ANY(?) AND CONCAT(m.group_number, '') = ?", found, group);
        }
        return members.matching("COALESCE(e.search, m.user_number)", paging.search())
                .page(tx, ORDER, paging, MirrorMember.class);
    }

    /** Anyone who matches by name, and the members who match by number. */
    private static List<String> candidates(Tx tx, String group, String search) {
        return Stream.of(
                        new Select("user_number", "source_records").matching("search", search),
                        new Select("user_number", "record_members")
                                .where("group_number = ?", group)
                                .matching("user_number", search))
                .flatMap(numbers -> numbers.some(tx, MANY, String.class).stream())
                .toList();
    }
}
