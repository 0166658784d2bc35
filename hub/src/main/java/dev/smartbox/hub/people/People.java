package dev.smartbox.hub.people;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.db.Paging;
import dev.smartbox.hub.db.Select;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What admins do with people. */
public final class People {
    /**
     * All that the hub holds of one person's standing.
     *
     * @param feedVersion a kiosk whose cache has reached it knows all of this
     */
    public record Details(Person person, List<Card> cards, List<String> groups, long feedVersion) {}

    private final Database database;
    private final Feed feed;
    private final PersonPublisher publisher;
    private final Audit audit;

    public People(Database database, Feed feed, PersonPublisher publisher, Audit audit) {
        this.database = database;
        this.feed = feed;
        this.publisher = publisher;
        this.audit = audit;
    }

    public Page<Person> list(Paging paging) {
        return database.read(tx -> PersonStore.page(tx, new Select("id", "users"), paging));
    }

    /** The people for whom "same person?" is unanswered. */
    public Page<Person> inDoubt(Paging paging) {
        return database.read(tx -> PersonStore.page(tx, new Select("id", "users").where("doubted_name >= ''"), paging));
    }

    /** Without the local admin, who is nobody in particular. By subtraction, since most people are active. */
    public long countActive() {
        return database.read(tx -> tx.one("""
                SELECT (SELECT COUNT(*) FROM users) - (SELECT COUNT(*) FROM users WHERE upstream_allows = FALSE)
                    - (SELECT COUNT(*) FROM users WHERE upstream_allows = TRUE AND blocked = TRUE) - 1 AS active""", row -> row.number("active")));
    }

    public boolean exists(String id) {
        return database.read(tx -> PersonStore.find(tx, id)).isPresent();
    }

    public Details details(String id) {
        return database.read(tx -> {
            Person person = PersonStore.get(tx, id);
            List<Card> cards = CardStore.of(tx, List.of(id));
            CardNumber number = person.source() == Person.Source.ERGOFLOW ? person.employeeNumber() : null;
            List<String> groups = number == null
                    ? List.of()
                    : GroupStore.groupsOf(tx, List.of(number)).getOrDefault(number, List.of());
            long version = feed.versionOf(
                    tx,
                    Stream.concat(Stream.of(id), cards.stream().map(Card::id)).toList());
            return new Details(person, cards, groups, version);
        });
    }

    public Person add(Actor admin, PersonChange fields) {
        Person person = fields.newPerson();
        database.change(tx -> {
            feed.lock(tx);
            refuseDuplicate(tx, person);
            PersonStore.insert(tx, List.of(person));
            audit.record(
                    tx,
                    admin,
                    "user.add",
                    person.subject(),
                    "role=" + person.role(),
                    Message.of("role." + person.role()));
        });
        return person;
    }

    public void change(Actor admin, String id, PersonChange change) {
        database.change(tx -> {
            feed.lock(tx);
            Person before = PersonStore.get(tx, id);
            Person after = change.applyTo(before);
            refuseDuplicate(tx, after);

            PersonStore.update(tx, before, after);
            publisher.publish(tx, List.of(after));
            record(tx, admin, before, after);
        });
    }

    private void record(Tx tx, Actor admin, Person before, Person after) {
        if (before.blocked() != after.blocked()) {
            audit.record(tx, admin, after.blocked() ? "user.block" : "user.unblock", after.subject(), "");
        }
        if (before.role() != after.role()) {
            audit.record(
                    tx,
                    admin,
                    "user.role",
                    after.subject(),
                    "role=" + after.role(),
                    Message.of("role." + after.role()));
        }
        List<String> edited = Stream.of(
                        before.name().equals(after.name()) ? "" : "name",
                        before.email().equals(after.email()) ? "" : "email",
                        Objects.equals(before.employeeNumber(), after.employeeNumber()) ? "" : "employeeNumber")
                .filter(field -> !field.isEmpty())
                .toList();
        if (!edited.isEmpty()) {
            audit.record(
                    tx,
                    admin,
                    "user.edit",
                    after.subject(),
                    String.join(", ", edited),
                    Message.of(
                            "audit.changed",
                            edited.stream()
                                    .map(field -> Message.of("field." + field))
                                    .toList()));
        }
    }

    private static void refuseDuplicate(Tx tx, Person person) {
        PersonStore.byEmail(tx, person.email())
                .filter(other -> !other.id().equals(person.id()))
                .ifPresent(other -> {
                    throw Refusal.conflict("email_taken", other.name());
                });
        for (Person other : PersonStore.byNumbers(
                tx, Stream.ofNullable(person.employeeNumber()).toList())) {
            if (!other.id().equals(person.id())) {
                throw Refusal.conflict("number_taken", other.name());
            }
        }
    }
}
