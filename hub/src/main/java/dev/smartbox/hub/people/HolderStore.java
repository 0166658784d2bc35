package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.db.JsonColumn;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.people.personal.PersonalRows;
import java.time.Clock;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The {@code qualification_holders} table. The caller of a change holds the feed's lock, and then refreshes the person. */
public final class HolderStore {
    /** One person's qualification. */
    public record Holding(
            String userId,
            String qualificationId,
            @JsonColumn QualificationDates dates) {}

    /** The same with its person. */
    public record Listed(
            String userId,
            TypedText name,
            boolean active,
            @JsonColumn QualificationDates dates) {}

    /** How many people have one qualification with the same dates. */
    public record Alike(@JsonColumn QualificationDates dates, int people) {}

    /** A qualification in an export. */
    public record Exported(
            String qualificationId, String name, @JsonColumn QualificationDates dates) {}

    /** An outer join, so that H2 begins with the holders, who may be few. */
    private static final String WITH_PEOPLE =
            "qualification_holders h LEFT JOIN users u ON u.id = h.user_id WHERE h.qualification_id = ?";

    private HolderStore() {}

    public static PersonalRows personalRows(Clock clock) {
        return new PersonalRows() {
            @Override
            public Set<String> tables() {
                return Set.of("qualification_holders");
            }

            @Override
            public void move(Tx tx, Map<String, String> survivors) {
                ofPeople(tx, survivors.keySet()).forEach((mergedId, own) -> {
                    String toId = requireNonNull(survivors.get(mergedId));
                    Map<String, QualificationDates> kept = of(tx, toId);
                    own.forEach((id, dates) -> set(
                            tx,
                            toId,
                            id,
                            QualificationDates.ofBoth(dates, kept.getOrDefault(id, dates), clock.instant())));
                });
            }

            @Override
            public void erase(Tx tx, String id) {
                tx.update("DELETE FROM qualification_holders WHERE user_id = ?", id);
            }

            @Override
            public Map<String, List<?>> export(Tx tx, String id) {
                return Map.of("qualifications", tx.list("""
                        SELECT h.qualification_id, q.name, h.dates FROM qualification_holders h
                        JOIN qualifications q ON q.id = h.qualification_id WHERE h.user_id = ? ORDER BY q.search""", Exported.class, id));
            }
        };
    }

    /** By the qualifications' ids. */
    public static SortedMap<String, QualificationDates> of(Tx tx, String personId) {
        return ofPeople(tx, List.of(personId)).getOrDefault(personId, Collections.emptySortedMap());
    }

    /** For each of these people who has any. */
    public static Map<String, SortedMap<String, QualificationDates>> ofPeople(Tx tx, Collection<String> personIds) {
        Map<String, SortedMap<String, QualificationDates>> found = new HashMap<>();
        tx.each(
                "SELECT * FROM qualification_holders WHERE user_id = ANY(?)",
                Holding.class,
                row -> found.computeIfAbsent(row.userId(), id -> new TreeMap<>())
                        .put(row.qualificationId(), row.dates()),
                personIds);
        return found;
    }

    public static List<String> holderIds(Tx tx, String qualificationId) {
        return tx.list(
                "SELECT user_id FROM qualification_holders WHERE qualification_id = ?", String.class, qualificationId);
    }

    public static List<Listed> listed(Tx tx, String qualificationId) {
        return tx.list(
                "SELECT h.user_id, u.name, u.active, h.dates FROM " + WITH_PEOPLE, Listed.class, qualificationId);
    }

    public static List<Alike> ofActivePeople(Tx tx, String qualificationId) {
        return tx.list(
                "SELECT h.dates, CAST(COUNT(*) AS INT) AS people FROM " + WITH_PEOPLE
                        + " AND COALESCE(u.active, FALSE) GROUP BY h.dates",
                Alike.class,
                qualificationId);
    }

    /** Null withdraws it. */
    public static void set(Tx tx, String personId, String qualificationId, @Nullable QualificationDates dates) {
        remove(tx, qualificationId, List.of(personId));
        if (dates != null) {
            add(tx, List.of(new Holding(personId, qualificationId, dates)));
        }
    }

    /** The {@code CONCAT} keeps H2 from reading all the qualification's holders. */
    public static void remove(Tx tx, String qualificationId, Collection<String> personIds) {
        tx.update(
                "DELETE FROM qualification_holders WHERE user_id = ANY(?) AND CONCAT(qualification_id, '') = ?",
                personIds,
                qualificationId);
    }

    public static void add(Tx tx, List<Holding> holdings) {
        tx.insertAll("qualification_holders", holdings);
    }
}
