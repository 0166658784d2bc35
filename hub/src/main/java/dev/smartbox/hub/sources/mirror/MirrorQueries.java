package dev.smartbox.hub.sources.mirror;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.db.JsonColumn;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.text.WrittenNumber;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.MirrorState.MirrorStatus;
import dev.smartbox.provisioning.plan.RecordDates;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RecordTerms;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the mirror's people and groups for {@link Mirror}. */
final class MirrorQueries {
    private static final String BY_NAME = "e.sort_key, e.user_number";

    /** {@code lastSeenAt} is null while its source lists the record. */
    private record Stored(
            RecordKey userNumber,
            @JsonColumn @Nullable RecordTerms terms,
            WrittenNumber writtenNumber,
            TypedText name,
            MirrorStatus standing,
            Instant firstSeenAt,
            @Nullable Instant lastSeenAt,
            @Nullable Instant pulledAt,
            @Nullable Instant deactivatedAt,
            @Nullable String userId,
            @Nullable Boolean userActive) {
        MirrorUser user() {
            RecordDates dates = terms == null ? null : terms.dates();
            return new MirrorUser(
                    userNumber,
                    userNumber.sourceId(),
                    writtenNumber,
                    name,
                    standing != MirrorStatus.SWITCHED_OFF,
                    standing,
                    lastSeenAt == null,
                    firstSeenAt,
                    lastSeenAt == null ? requireNonNull(pulledAt) : lastSeenAt,
                    deactivatedAt,
                    dates == null ? null : dates.running(),
                    dates == null || dates.passesOn() ? null : dates.next(),
                    userId,
                    userId == null ? null : Boolean.TRUE.equals(userActive));
        }
    }

    private MirrorQueries() {}

    /** The numbers come first, or each row before the page would be joined too. */
    static Page<MirrorUser> users(Tx tx, String sourceId, Paging paging) {
        Page<String> numbers = new Select("e.user_number", "source_records e")
                .where("e.source_id = ?", sourceId)
                .matching("e.search", paging.search())
                .page(tx, "e.source_id, " + BY_NAME, paging, String.class);
        return numbers.withItems(select().where("e.user_number = ANY(?)", numbers.items())
                        .list(tx, BY_NAME, paging.perPage(), Stored.class))
                .map(Stored::user);
    }

    static Optional<MirrorUser> user(Tx tx, CardNumber number) {
        return select().where("e.user_number = ?", number)
                .first(tx, Stored.class)
                .map(Stored::user);
    }

    static List<MirrorUser> recordsOf(Tx tx, String personId) {
        return select()
                .where("e.user_id = ?", personId)
                .list(tx, "e.held_since, e.user_number", Integer.MAX_VALUE, Stored.class)
                .stream()
                .map(Stored::user)
                .toList();
    }

    static List<Mirror.Membership> memberships(Tx tx, CardNumber number) {
        return tx.list(
                "SELECT * FROM record_members WHERE user_number = ? ORDER BY group_number",
                Mirror.Membership.class,
                number);
    }

    static Page<MirrorUser> held(Tx tx, String sourceId, Paging paging) {
        return select().where("e.standing = 'HELD' AND CONCAT(e.source_id, '') = ?", sourceId)
                .matching("e.search", paging.search())
                .page(tx, BY_NAME, paging, Stored.class)
                .map(Stored::user);
    }

    static List<String> heldPeople(Tx tx, String sourceId) {
        return tx.list(
                "SELECT user_id FROM source_records WHERE standing = 'HELD' AND CONCAT(source_id, '') = ? ORDER BY user_number",
                String.class,
                sourceId);
    }

    static long countAllowed(Tx tx, String sourceId) {
        return tx.count(
                "source_records e JOIN users u ON u.id = e.user_id WHERE e.source_id = ? AND CONCAT(e.standing, '') IN ('ALLOWED', 'HELD') AND u.upstream_allows",
                sourceId);
    }

    static Page<MirrorGroup> groups(Tx tx, Paging paging) {
        return new Select("g.*", "ergoflow_groups g")
                .matching("g.search", paging.search())
                .page(tx, "g.search, g.group_number", paging, MirrorGroup.class);
    }

    static Optional<MirrorGroup> group(Tx tx, String key) {
        return tx.first("SELECT * FROM ergoflow_groups WHERE group_number = ?", MirrorGroup.class, key);
    }

    private static Select select() {
        return new Select(
                        "e.*, (SELECT pulled_at FROM source_pulls p WHERE p.source_id = e.source_id) AS pulled_at, u.active AS user_active",
                        "source_records e")
                .with("LEFT JOIN users u ON u.id = e.user_id");
    }
}
