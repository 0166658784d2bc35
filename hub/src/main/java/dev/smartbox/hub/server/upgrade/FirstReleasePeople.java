package dev.smartbox.hub.server.upgrade;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.SiteStore;
import dev.smartbox.hub.history.events.EventStore;
import dev.smartbox.hub.history.events.EventTextStore;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.IdentityQuestion;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonPublisher;
import dev.smartbox.hub.people.PersonRow;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.QuestionStore;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.provisioning.plan.Names;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/**
 * Finishes the upgrade of people from release 1.0.0, in which an id belonged to a card number. It runs once, in one
 * transaction, after the schema is up to date.
 */
public final class FirstReleasePeople {
    private final Feed feed;
    private final PersonPublisher publisher;
    private final Clock clock;

    public FirstReleasePeople(Feed feed, PersonPublisher publisher, Clock clock) {
        this.feed = feed;
        this.publisher = publisher;
        this.clock = clock;
    }

    public void upgradeIfNeeded(Database database) {
        if (!database.read(SiteStore::arePeopleUpgraded)) {
            database.change(this::upgrade);
        }
    }

    private void upgrade(Tx tx) {
        feed.lock(tx);
        // Another replica may have done the upgrade while this one waited for the lock.
        if (SiteStore.arePeopleUpgraded(tx)) {
            return;
        }
        SiteStore.set(tx, Named.of("people_upgraded", true).and("history_since", clock.instant()));
        List<Person> people = tx.list("SELECT * FROM users", PersonRow.class).stream()
                .map(PersonRow::person)
                .toList();

        people.stream().filter(Person::identityInDoubt).forEach(person -> split(tx, person));
        EventStore.assignOlder(tx);
    }

    /** The old id becomes the earlier person. A new one gets the card, the groups and what is under the present name. */
    private void split(Tx tx, Person old) {
        String earlierName = requireNonNull(old.doubt()).earlierName().value();
        HeldRecord record = EmployeeStore.ofPeople(tx, List.of(old.id())).getFirst();
        Instant changedAt = tx.first("""
                SELECT MAX(r.started_at) AS at FROM sync_changes c JOIN sync_runs r ON r.id = c.run_id
                WHERE c.user_id = ? AND (c.detail = ? OR c.outcome IN ('LINKED', 'LINKED_SWITCHED_OFF'))""", Instant.class, old.id(), earlierName).orElseGet(clock::instant);
        Person later = Person.forRecord(record.key(), old.name().value());
        PersonStore.insert(tx, List.of(later), changedAt);

        tx.updateRow(
                "source_records",
                Named.of("user_number", record.key())
                        .and("user_id", later.id())
                        .and("held_since", changedAt)
                        .and("previous_user_id", old.id())
                        .and("previous_name", earlierName),
                "user_number");
        tx.update("UPDATE credentials SET user_id = ? WHERE user_id = ? AND NOT extra", later.id(), old.id());
        splitPeriods(tx, old.id(), later.id(), changedAt);
        if (!Names.same(earlierName, old.name().value())) {
            moveWhatIsUnderThePresentName(tx, old, later.id());
        }
        tx.update(
                "UPDATE users SET name = :name, left_at = :at, account_revision = account_revision + 1 WHERE id = :id",
                Named.of("id", old.id()).and("name", earlierName).and("at", changedAt));

        // The earlier person gives up the number and the address before the later one takes them.
        publisher.refresh(tx, List.of(old.id()));
        QuestionStore.ask(tx, IdentityQuestion.Kind.RENAMED, old.id(), later.id(), changedAt);
        publisher.refresh(tx, List.of(later.id()));
    }

    private static void splitPeriods(Tx tx, String earlierId, String laterId, Instant at) {
        String ofTheNumber =
                " WHERE user_id = :earlier AND (kind IN ('GROUP', 'ALLOWED') OR subject IN (SELECT id FROM credentials WHERE user_id = :later))";
        Named values = Named.of("earlier", earlierId).and("later", laterId).and("at", at);
        tx.update("UPDATE periods SET user_id = :later" + ofTheNumber + " AND started_at >= :at", values);
        tx.update(
                "INSERT INTO periods (user_id, kind, subject, label, card_hash, started_at) SELECT :later, kind, subject, label, card_hash, :at FROM periods"
                        + ofTheNumber + " AND ended_at IS NULL",
                values);
        tx.update("UPDATE periods SET ended_at = :at" + ofTheNumber + " AND ended_at IS NULL", values);
    }

    private static void moveWhatIsUnderThePresentName(Tx tx, Person old, String laterId) {
        // A block that an admin made under the present name is the later person's, whatever the answer will be.
        boolean blockedLater = old.blocked()
                && tx.first(
                                "SELECT subject FROM audit WHERE subject_id = ? AND action = 'user.block' ORDER BY seq DESC LIMIT 1",
                                String.class,
                                old.id())
                        .map(subject -> Names.same(subject, old.name().value()))
                        .orElse(false);
        tx.update("UPDATE users SET blocked = ? WHERE id = ?", blockedLater, laterId);

        for (String name :
                spellings(tx, "SELECT DISTINCT name FROM events WHERE user_id = ? AND name IS NOT NULL", old)) {
            tx.update("UPDATE events SET user_id = ? WHERE user_id = ? AND name = ?", laterId, old.id(), name);
        }
        EventTextStore.renew(tx, List.of(old.id(), laterId));
        for (String name : spellings(tx, "SELECT DISTINCT subject AS name FROM audit WHERE subject_id = ?", old)) {
            tx.update("UPDATE audit SET subject_id = ? WHERE subject_id = ? AND subject = ?", laterId, old.id(), name);
        }
        for (String name : spellings(tx, "SELECT DISTINCT name FROM sync_changes WHERE user_id = ?", old)) {
            tx.update(
                    "UPDATE sync_changes SET user_id = :later, replaced_holder = :earlier WHERE user_id = :earlier AND name = :name",
                    Named.of("earlier", old.id()).and("later", laterId).and("name", name));
        }
    }

    private static List<String> spellings(Tx tx, String query, Person old) {
        return tx.list(query, String.class, old.id()).stream()
                .filter(name -> Names.same(name, old.name().value()))
                .toList();
    }
}
