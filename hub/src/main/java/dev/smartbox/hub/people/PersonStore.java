package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.SortKey;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.KnownPerson;
import dev.smartbox.provisioning.plan.Names;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code users} and {@code user_aliases} tables. */
public final class PersonStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("users", "user_aliases");
        }

        // Deletes the merged people, whose ids from now on lead to the survivors.
        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.update("UPDATE users SET former_holder = FALSE WHERE id = ANY(?)", survivors.values());
            takeOverLeftAt(tx, survivors);
            tx.updateValues("user_aliases", "user_id", survivors);
            tx.insertAll(
                    "user_aliases",
                    survivors.entrySet().stream()
                            .map(merge -> new Alias(merge.getKey(), merge.getValue()))
                            .toList());
            tx.update("DELETE FROM users WHERE id = ANY(?)", survivors.keySet());
        }

        // Their aliases go with them.
        @Override
        public void erase(Tx tx, String id) {
            tx.update("DELETE FROM users WHERE id = ?", id);
        }
    };

    /** One person as they are stored, and as they should be. */
    public record Update(Person before, Person after) {}

    private record Alias(String alias, String userId) {}

    /** A row with the columns that follow from it, and that queries search by. */
    private record Indexed(PersonRow row, boolean active, String nameKey, String search) {
        static Indexed of(Person person) {
            String name = person.name().value();
            // The "#" keeps a search for a whole word from finding the number.
            String number = person.employeeNumber() == null
                    ? ""
                    : "#" + person.employeeNumber().value();
            return new Indexed(
                    PersonRow.of(person),
                    person.active(),
                    Names.key(name),
                    Select.searchable(name, person.email().value(), number));
        }
    }

    private PersonStore() {}

    /** The id of someone who was merged gives the survivor. */
    public static Optional<Person> find(Tx tx, String id) {
        return tx.first("SELECT * FROM users WHERE id = ?", PersonRow.class, id)
                .or(() -> tx.first(
                        "SELECT u.* FROM user_aliases a JOIN users u ON u.id = a.user_id WHERE a.alias = ?",
                        PersonRow.class,
                        id))
                .map(PersonRow::person);
    }

    public static Person get(Tx tx, String id) {
        return find(tx, id).orElseThrow(() -> Refusal.notFound("person"));
    }

    /** As {@link #get}, by the ids that were asked for. */
    public static Map<String, Person> getAll(Tx tx, Collection<String> ids) {
        Map<String, Person> found = new HashMap<>();
        Batches.ofPeople(ids).forEach(batch -> byIds(tx, batch).forEach(person -> found.put(person.id(), person)));
        ids.forEach(id -> found.computeIfAbsent(id, alias -> get(tx, alias)));
        return found;
    }

    /** Turns each of these ids into the survivor's if its person was merged, and leaves it alone otherwise. */
    public static UnaryOperator<String> survivors(Tx tx, Collection<String> ids) {
        Map<String, String> merged = new HashMap<>();
        tx.each(
                "SELECT * FROM user_aliases WHERE alias = ANY(?)",
                Alias.class,
                row -> merged.put(row.alias(), row.userId()),
                ids);
        return id -> merged.getOrDefault(id, id);
    }

    /** The ids of those who were merged into this person. */
    public static List<String> aliases(Tx tx, String id) {
        return tx.list("SELECT alias FROM user_aliases WHERE user_id = ? ORDER BY alias", String.class, id);
    }

    /** The same for each of these people who has any. */
    static Map<String, List<String>> aliases(Tx tx, List<String> ids) {
        Map<String, List<String>> aliases = new HashMap<>();
        for (List<String> batch : Batches.of(ids)) {
            tx.each(
                    "SELECT * FROM user_aliases WHERE user_id = ANY(?)",
                    Alias.class,
                    row -> aliases.computeIfAbsent(row.userId(), id -> new ArrayList<>())
                            .add(row.alias()),
                    batch);
        }
        return aliases;
    }

    public static List<Person> byIds(Tx tx, Collection<String> ids) {
        return where(tx, "id = ANY(?) ORDER BY sort_key, id", ids);
    }

    /** By {@link Names#key}. */
    public static List<Person> withNameKeys(Tx tx, Collection<String> keys) {
        return where(tx, "name_key = ANY(?)", keys);
    }

    public static Optional<Person> byEmail(Tx tx, String email) {
        return where(tx, "email = ?", email.toLowerCase(Locale.ROOT)).stream().findFirst();
    }

    public static List<Person> withEmployeeNumbers(Tx tx, Collection<CardNumber> numbers) {
        return where(tx, "employee_number = ANY(?)", numbers);
    }

    /** The people who were added by hand with an employee number, and are not linked yet. */
    public static Map<CardNumber, KnownPerson> awaitingLink(Tx tx) {
        record Unlinked(CardNumber employeeNumber, KnownPerson person) {}
        Map<CardNumber, KnownPerson> people = new HashMap<>();
        tx.each(
                "SELECT id, name, employee_number FROM users WHERE source = 'MANUAL' AND employee_number IS NOT NULL",
                Unlinked.class,
                row -> people.put(row.employeeNumber(), row.person()));
        return people;
    }

    /** The ids come first, from the index alone, or each row before the page would be read too. */
    static Page<Person> page(Tx tx, Paging paging) {
        Page<String> page = new Select("id", "users")
                .matching("search", paging.search())
                .page(tx, "sort_key, id", paging, String.class);
        return page.withItems(byIds(tx, page.items()));
    }

    /** {@code madeAt} is null for people whom no run and no import made. */
    public static void insert(Tx tx, List<Person> people, @Nullable Instant madeAt) {
        record Made(
                Indexed person, SortKey sortKey, @Nullable Instant madeAt) {}
        tx.insertAll(
                "users",
                people.stream()
                        .map(person -> new Made(Indexed.of(person), sortKey(person), madeAt))
                        .toList());
    }

    public static void update(Tx tx, Person before, Person after) {
        update(tx, List.of(new Update(before, after)));
    }

    /** It writes only the columns that differ, so people who change in the same way share one statement. */
    public static void update(Tx tx, List<Update> updates) {
        record Alike(Named columns, boolean blocked, boolean sameAccount, boolean lostRole) {}
        Map<Alike, List<String>> groups = new LinkedHashMap<>();
        for (Update update : updates) {
            Person before = update.before();
            Person after = update.after();
            if (!before.equals(after)) {
                boolean lostRole =
                        before.staffRole().isPresent() && !before.staffRole().equals(after.staffRole());
                groups.computeIfAbsent(
                                new Alike(
                                        changedColumns(before, after),
                                        after.blocked(),
                                        sameAccount(before, after),
                                        lostRole),
                                first -> new ArrayList<>())
                        .add(after.id());
            }
        }
        groups.forEach((alike, ids) -> {
            String statement = "UPDATE users SET " + alike.columns().assignmentsExcept()
                    + (alike.blocked() ? "" : ", former_holder = FALSE")
                    + (alike.sameAccount() ? "" : ", account_revision = account_revision + 1")
                    + (alike.lostRole() ? ", admin_term = admin_term + 1" : "")
                    + " WHERE id = ANY(:ids)";
            Batches.of(ids)
                    .forEach(batch -> tx.update(statement, alike.columns().and("ids", batch)));
        });
    }

    private static Named changedColumns(Person before, Person after) {
        Named columns = Named.of(PersonRow.of(after))
                .differingFrom(Named.of(PersonRow.of(before)))
                .and("active", after.active());
        boolean renamed = !before.name().equals(after.name()) || !before.email().equals(after.email());
        if (renamed || !Objects.equals(before.employeeNumber(), after.employeeNumber())) {
            Indexed keys = Indexed.of(after);
            columns.and("name_key", keys.nameKey()).and("search", keys.search());
        }
        // Most changes keep the name, and a block should not wait for the collator to load.
        return renamed ? columns.and("sort_key", sortKey(after)) : columns;
    }

    /** A null {@code at} means that they have returned. */
    public static void setLeftAt(Tx tx, Collection<String> ids, @Nullable Instant at) {
        if (!ids.isEmpty()) {
            tx.update("UPDATE users SET left_at = ? WHERE id = ANY(?)", at, ids);
        }
    }

    /** If the merged person was made later, their {@code left_at} is the more recent one, and the survivor takes it. */
    private static void takeOverLeftAt(Tx tx, Map<String, String> survivors) {
        record Times(
                String id,
                @Nullable Instant madeAt,
                @Nullable Instant leftAt) {}
        Map<String, Times> times = new HashMap<>();
        tx.each(
                "SELECT id, made_at, left_at FROM users WHERE id = ANY(?)",
                Times.class,
                row -> times.put(row.id(), row),
                Stream.concat(survivors.keySet().stream(), survivors.values().stream())
                        .toList());
        Map<Optional<Instant>, List<String>> takers = new HashMap<>();
        survivors.forEach((mergedId, survivorId) -> {
            Times merged = requireNonNull(times.get(mergedId));
            Instant made = requireNonNull(times.get(survivorId)).madeAt();
            if (made == null || (merged.madeAt() != null && made.isBefore(merged.madeAt()))) {
                takers.computeIfAbsent(Optional.ofNullable(merged.leftAt()), at -> new ArrayList<>())
                        .add(survivorId);
            }
        });
        takers.forEach((at, ids) -> setLeftAt(tx, ids, at.orElse(null)));
    }

    /** Whether a sync made this person at that time, and nobody has been merged into them. */
    public static boolean wasMadeAt(Tx tx, String id, Instant at) {
        return tx.count("users WHERE id = ? AND made_at = ?", id, at) > 0
                && aliases(tx, id).isEmpty();
    }

    /** Outdates the work on this person's account that is under way. */
    public static void raiseAccountRevision(Tx tx, String id) {
        tx.update("UPDATE users SET account_revision = account_revision + 1 WHERE id = ?", id);
    }

    /** The local admin is not counted. Subtracting the inactive is faster, since most people are active. */
    static long countActive(Tx tx) {
        return tx.count("users") - tx.count("users WHERE active = FALSE") - 1;
    }

    /** Those to whom a list or a directory gives one of these employee numbers. */
    public static List<Person> withListedNumbers(Tx tx, Collection<CardNumber> numbers) {
        return where(tx, "listed_number = ANY(?)", numbers);
    }

    /** Computes the columns that follow from these people's names again. */
    public static void renewKeys(Tx tx, Collection<String> ids) {
        for (Person person : byIds(tx, ids)) {
            Indexed keys = Indexed.of(person);
            tx.updateRow(
                    "users",
                    Named.of("id", person.id())
                            .and("name_key", keys.nameKey())
                            .and("search", keys.search())
                            .and("sort_key", sortKey(person)),
                    "id");
        }
    }

    private static SortKey sortKey(Person person) {
        return SortKey.of(person.name().value(), person.email().value());
    }

    private static List<Person> where(Tx tx, String condition, Object value) {
        return tx.list("SELECT * FROM users WHERE " + condition, PersonRow.class, value).stream()
                .map(PersonRow::person)
                .toList();
    }

    private static boolean sameAccount(Person before, Person after) {
        return before.email().equals(after.email())
                && before.name().equals(after.name())
                && before.role() == after.role()
                && before.active() == after.active()
                && before.identityInDoubt() == after.identityInDoubt();
    }
}
