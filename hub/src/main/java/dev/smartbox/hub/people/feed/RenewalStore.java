package dev.smartbox.hub.people.feed;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** The {@code feed_renewals} table: rows of the feed that an edit has left to be written again. */
public final class RenewalStore {
    /** A group whose new name has yet to reach its members' rows. */
    public record Rename(String id, String groupKey) {}

    /** A row with a version above {@code upTo} was written after the change, so no kiosk has it from before. */
    public record Renewal(String id, long upTo, ViewChange change) {}

    private RenewalStore() {}

    /** In the transaction that changes the name. */
    public static void addRename(Tx tx, String groupKey) {
        tx.insert("feed_renewals", new Rename(UUID.randomUUID().toString(), groupKey));
    }

    public static List<Rename> renames(Tx tx) {
        return tx.list("SELECT id, group_key FROM feed_renewals WHERE group_key IS NOT NULL", Rename.class);
    }

    /** It replaces an earlier renewal for the same change, because it covers all of that one's rows. */
    static void add(Tx tx, ViewChange change, long upTo) {
        tx.update("""
                DELETE FROM feed_renewals WHERE up_to IS NOT NULL
                    AND rule_before IS NOT DISTINCT FROM :rule_before AND rule_after IS NOT DISTINCT FROM :rule_after""", Named.of(change));
        tx.insert("feed_renewals", new Renewal(UUID.randomUUID().toString(), upTo, change));
    }

    public static List<Renewal> renewals(Tx tx) {
        return tx.list("SELECT * FROM feed_renewals WHERE up_to IS NOT NULL", Renewal.class);
    }

    public static List<String> renewalIds(Tx tx) {
        return tx.list("SELECT id FROM feed_renewals WHERE up_to IS NOT NULL", String.class);
    }

    public static void delete(Tx tx, Collection<String> ids) {
        Batches.of(ids).forEach(batch -> tx.update("DELETE FROM feed_renewals WHERE id = ANY(?)", batch));
    }
}
