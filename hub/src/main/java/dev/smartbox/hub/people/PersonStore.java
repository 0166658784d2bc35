package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.db.Paging;
import dev.smartbox.hub.db.Row;
import dev.smartbox.hub.db.RowValues;
import dev.smartbox.hub.db.Select;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.wire.Role;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code users} table. */
public final class PersonStore {
    private PersonStore() {}

    public static Optional<Person> find(Tx tx, String id) {
        return tx.first("SELECT * FROM users WHERE id = ?", PersonStore::read, id);
    }

    public static Person get(Tx tx, String id) {
        return find(tx, id).orElseThrow(() -> Refusal.notFound("person"));
    }

    public static Optional<Person> byEmail(Tx tx, String email) {
        return tx.first("SELECT * FROM users WHERE email = ?", PersonStore::read, email.toLowerCase(Locale.ROOT));
    }

    public static List<Person> byNumbers(Tx tx, Collection<CardNumber> numbers) {
        return tx.list(
                "SELECT * FROM users WHERE employee_number = ANY(?)",
                PersonStore::read,
                numbers.stream().map(CardNumber::value).toList());
    }

    /** The employee numbers of people who were added by hand and are not linked yet. */
    public static Set<CardNumber> awaitingLink(Tx tx) {
        return Set.copyOf(tx.list(
                "SELECT employee_number FROM users WHERE source = 'MANUAL' AND employee_number IS NOT NULL",
                row -> new CardNumber(row.text("employee_number"))));
    }

    /** The ids come first, from the index alone, or each row before the page would be read too. */
    static Page<Person> page(Tx tx, Select ids, Paging paging) {
        Page<String> page =
                ids.matching("search", paging.search()).page(tx, "search, id", paging, row -> row.text("id"));
        return page.withItems(
                tx.list("SELECT * FROM users WHERE id = ANY(?) ORDER BY search, id", PersonStore::read, page.items()));
    }

    public static void insert(Tx tx, List<Person> people) {
        tx.insertAll(
                "users (id, email, name, role, source, employee_number, upstream_allows, blocked, doubted_name, search)",
                people,
                person -> RowValues.of(
                        person.id(),
                        person.email(),
                        person.name(),
                        person.role(),
                        person.source(),
                        number(person),
                        person.upstreamAllows(),
                        person.blocked(),
                        person.doubtedName(),
                        search(person)));
    }

    static void update(Tx tx, Person before, Person after) {
        if (before.equals(after)) {
            return;
        }
        tx.update(
                """
                UPDATE users SET email = ?, name = ?, role = ?, source = ?, employee_number = ?, upstream_allows = ?,
                    blocked = ?, doubted_name = ?, search = ?, account_revision = account_revision + ?,
                    admin_term = admin_term + ?
                WHERE id = ?""",
                after.email(),
                after.name(),
                after.role(),
                after.source(),
                number(after),
                after.upstreamAllows(),
                after.blocked(),
                after.doubtedName(),
                search(after),
                sameAccount(before, after) ? 0 : 1,
                before.isAdmin() && !after.isAdmin() ? 1 : 0,
                after.id());
    }

    static void delete(Tx tx, Person person) {
        tx.update("DELETE FROM users WHERE id = ?", person.id());
    }

    private static boolean sameAccount(Person before, Person after) {
        return before.email().equals(after.email())
                && before.name().equals(after.name())
                && before.effectiveRole() == after.effectiveRole()
                && before.active() == after.active()
                && before.identityInDoubt() == after.identityInDoubt();
    }

    public static Person read(Row row) {
        String number = row.textOrNull("employee_number");
        return new Person(
                row.text("id"),
                row.text("email"),
                row.text("name"),
                Role.valueOf(row.text("role")),
                Person.Source.valueOf(row.text("source")),
                number == null ? null : new CardNumber(number),
                row.flag("upstream_allows"),
                row.flag("blocked"),
                row.textOrNull("doubted_name"));
    }

    private static @Nullable String number(Person person) {
        return person.employeeNumber() == null ? null : person.employeeNumber().value();
    }

    private static String search(Person person) {
        return Select.searchable(person.name(), person.email(), requireNonNullElse(number(person), ""));
    }
}
