package dev.smartbox.hub.sources.holders;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.WrittenNumber;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.hub.sources.mirror.PlanRevisionStore;
import dev.smartbox.provisioning.plan.KnownPerson;
import dev.smartbox.provisioning.plan.UpstreamIds;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@code upstream_ids} table: what the profile's {@code personIdField} holds for each person. */
public final class UpstreamIdStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("upstream_ids");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            add(
                    tx,
                    tx
                            .list("SELECT * FROM upstream_ids WHERE user_id = ANY(?)", Entry.class, survivors.keySet())
                            .stream()
                            .map(entry -> new Entry(requireNonNull(survivors.get(entry.userId())), entry.upstreamId()))
                            .toList());
        }

        @Override
        public void erase(Tx tx, String id) {
            tx.update("DELETE FROM upstream_ids WHERE user_id = ?", id);
        }

        @Override
        public Map<String, List<?>> export(Tx tx, String id) {
            return Map.of(
                    "upstreamIds", of(tx, id).stream().map(WrittenNumber::new).toList());
        }
    };

    record Entry(String userId, String upstreamId) {}

    private UpstreamIdStore() {}

    /** Of several people with one id, a blocked one gets its next card, so that no block is escaped. */
    public static UpstreamIds all(Tx tx) {
        record Owned(String upstreamId, KnownPerson owner) {}
        UpstreamIds ids = new UpstreamIds(new HashMap<>(), new HashMap<>());
        tx.each(
                "SELECT i.upstream_id, u.id, u.name FROM upstream_ids i JOIN users u ON u.id = i.user_id ORDER BY u.blocked DESC, u.active DESC, u.id",
                Owned.class,
                row -> {
                    ids.owners().putIfAbsent(row.upstreamId(), row.owner());
                    ids.byPerson()
                            .computeIfAbsent(row.owner().id(), id -> new HashSet<>())
                            .add(row.upstreamId());
                });
        return ids;
    }

    private static List<String> of(Tx tx, String personId) {
        return tx.list(
                "SELECT upstream_id FROM upstream_ids WHERE user_id = ? ORDER BY upstream_id", String.class, personId);
    }

    static List<Entry> withIds(Tx tx, Collection<String> upstreamIds) {
        return tx.list("SELECT * FROM upstream_ids WHERE upstream_id = ANY(?)", Entry.class, upstreamIds);
    }

    /** Adds those that are not there yet. */
    static void add(Tx tx, Collection<Entry> entries) {
        Set<Entry> fresh = new LinkedHashSet<>(entries);
        withIds(tx, entries.stream().map(Entry::upstreamId).toList()).forEach(fresh::remove);
        tx.insertAll("upstream_ids", fresh);
    }

    /** For when the profile names another field. It forgets one batch, and says whether that was the last. */
    public static boolean forgetSome(Tx tx) {
        List<String> some = tx.list(
                "SELECT user_id FROM upstream_ids ORDER BY user_id LIMIT " + Batches.PEOPLE_UNDER_LOCK, String.class);
        tx.update("DELETE FROM upstream_ids WHERE user_id = ANY(?)", some);
        PlanRevisionStore.raise(tx);
        return some.size() < Batches.PEOPLE_UNDER_LOCK;
    }
}
