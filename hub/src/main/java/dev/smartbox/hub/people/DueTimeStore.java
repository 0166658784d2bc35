package dev.smartbox.hub.people;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.personal.PersonalRows;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code due_times} table, which tells {@link DateKeeper} whose periods start or end, and when. */
public final class DueTimeStore {
    /** The publisher writes the survivor's row again, so a merge moves nothing. */
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("due_times");
        }

        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.update("DELETE FROM due_times WHERE user_id = ANY(?)", survivors.keySet());
        }

        @Override
        public void erase(Tx tx, String id) {
            tx.update("DELETE FROM due_times WHERE user_id = ?", id);
        }
    };

    /** {@code lastAt} shows when a time was applied too early, because the clock was ahead. */
    record Due(
            String userId,
            @Nullable Instant lastAt,
            @Nullable Instant nextAt) {
        static Optional<Due> of(String userId, Stream<Instant> limits, Instant now) {
            NavigableSet<Instant> times = limits.collect(Collectors.toCollection(TreeSet::new));
            return times.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Due(userId, times.floor(now), times.higher(now)));
        }
    }

    private DueTimeStore() {}

    /** Makes these the only rows of those people. */
    static void follow(Tx tx, Collection<String> personIds, List<Due> dues) {
        Set<Due> fresh = new LinkedHashSet<>(dues);
        List<String> outdated = tx.list("SELECT * FROM due_times WHERE user_id = ANY(?)", Due.class, personIds).stream()
                .filter(stored -> !fresh.remove(stored))
                .map(Due::userId)
                .toList();
        if (!outdated.isEmpty()) {
            tx.update("DELETE FROM due_times WHERE user_id = ANY(?)", outdated);
        }
        tx.insertAll("due_times", fresh);
    }
}
