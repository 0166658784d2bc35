package dev.smartbox.hub.people.personal;

import dev.smartbox.hub.base.db.Tx;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one store keeps about people. Merge, erasure, export and retention ask each of these, from one list in the wiring.
 * The caller of a merge or an erasure holds the feed's lock.
 */
public interface PersonalRows {
    /** The times before which each kind of record is deleted. */
    record Cutoffs(Instant now, Instant events, Instant runs, Instant audit) {}

    /** A test checks that every table with a person's id is named by some store. */
    Set<String> tables();

    /** For merges: the survivor's id by the id of each person who is merged. Nobody is in two of them. */
    void move(Tx tx, Map<String, String> survivors);

    /** The id is a person's, that of someone who was merged into them, or a visitor's. The hub may not know it. */
    void erase(Tx tx, String id);

    /** This store's part of an export, by the names of the export's fields. */
    default Map<String, List<?>> export(Tx tx, String id) {
        return Map.of();
    }

    /** Deletes some rows that are past their time, and gives their number. It is called again until it gives 0. */
    default long prune(Tx tx, Cutoffs before) {
        return 0;
    }
}
