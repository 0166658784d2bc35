package dev.smartbox.hub.kiosks;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.directory.NameDirectory;
import dev.smartbox.protocol.rule.Rule;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whom rules admit. */
public final class RuleCoverage {
    /** {@code Card.worksFor} in SQL. */
    private static final String HAS_WORKING_CARD =
            "u.active AND EXISTS (SELECT 1 FROM credentials c WHERE c.user_id = u.id AND c.allowed AND NOT c.blocked)";

    /** {@code Rule.Admit.includes} in SQL. */
    private static final String ADMITTED = """
            (SELECT u.id FROM periods p JOIN users u ON u.id = p.user_id
            WHERE p.subject = ANY(?) AND p.kind = 'GROUP' AND p.ended_at IS NULL AND %1$s
             UNION
             SELECT u.id FROM users u WHERE u.id = ANY(?) AND %1$s) admitted""".formatted(HAS_WORKING_CARD);

    private final Database database;
    private final NameDirectory directory;

    public RuleCoverage(Database database, NameDirectory directory) {
        this.database = database;
        this.directory = directory;
    }

    /** The number of people with a working card whom it admits. A null admits all of them. */
    public long count(Rule.@Nullable Admit admit) {
        return database.read(tx -> admit == null
                ? tx.count("users u WHERE " + HAS_WORKING_CARD)
                : tx.count(ADMITTED, admit.groups(), admit.users()));
    }

    public boolean groupsHaveGone(Rule.@Nullable Admit admit) {
        List<String> groups = groups(admit);
        return allGone(groups, listed(groups));
    }

    /** The kiosks whose rule names groups, none of which ErgoFlow lists any more. */
    public List<Kiosk> whoseGroupsHaveGone(List<Kiosk> kiosks) {
        Set<String> listed = listed(kiosks.stream()
                .flatMap(kiosk -> groups(kiosk.rule().admit()).stream())
                .toList());
        return kiosks.stream()
                .filter(kiosk -> !kiosk.revoked())
                .filter(kiosk -> allGone(groups(kiosk.rule().admit()), listed))
                .toList();
    }

    private static boolean allGone(List<String> groups, Set<String> listed) {
        return !groups.isEmpty() && groups.stream().noneMatch(listed::contains);
    }

    private Set<String> listed(List<String> groups) {
        return directory.named(NameDirectory.Kind.GROUPS, groups).stream()
                .filter(group -> !group.gone())
                .map(NameDirectory.Entry::id)
                .collect(toSet());
    }

    private static List<String> groups(Rule.@Nullable Admit admit) {
        return admit == null ? List.of() : admit.groups();
    }
}
