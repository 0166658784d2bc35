package dev.smartbox.hub.people.groups;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditSubject;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.EditStamp;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.LocalMemberStore;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonOverview;
import dev.smartbox.hub.people.PersonPublisher;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.SourceRecords;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.RenewalStore;
import dev.smartbox.provisioning.plan.GroupKeys;
import dev.smartbox.provisioning.plan.Names;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** What admins do with local groups. */
public final class LocalGroups {
    public static final int MAX_NAME = 100;
    public static final int MAX_GROUPS = 1000;

    /** Gives the names of the kiosks and kiosk groups whose rule admits the group with this key. */
    public interface GroupUsage {
        List<String> placesAdmitting(Tx tx, String key);
    }

    /** {@code givenBy} has, by a member's id, the name of a source that keeps them in the group. */
    public record Roll(Page<PersonOverview> page, Map<String, String> givenBy) {}

    private final Database database;
    private final Feed feed;
    private final PersonPublisher publisher;
    private final GroupUsage usage;
    private final Audit audit;
    private final Clock clock;

    public LocalGroups(
            Database database, Feed feed, PersonPublisher publisher, GroupUsage usage, Audit audit, Clock clock) {
        this.database = database;
        this.feed = feed;
        this.publisher = publisher;
        this.usage = usage;
        this.audit = audit;
        this.clock = clock;
    }

    public Page<LocalGroup> list(Paging paging) {
        return database.read(tx -> LocalGroupStore.page(tx, paging));
    }

    public LocalGroup get(String id) {
        return database.read(tx -> LocalGroupStore.get(tx, id));
    }

    public Page<PersonOverview> members(String id, Paging paging) {
        return database.read(tx -> People.overviews(
                tx,
                publisher,
                LocalMemberStore.page(tx, LocalGroupStore.get(tx, id).id(), paging)));
    }

    /** The members as a page shows them. */
    public Roll roll(LocalGroup group, Paging paging) {
        return database.read(tx -> {
            Page<Person> members = LocalMemberStore.page(tx, group.id(), paging);
            Map<String, String> names = publisher.sources().names(tx);
            return new Roll(
                    People.overviews(tx, publisher, members),
                    giving(tx, group.key(), members.items()).stream()
                            .collect(Collectors.toMap(
                                    HeldRecord::personId,
                                    record -> names.getOrDefault(record.key().sourceId(), ""),
                                    (first, other) -> first)));
        });
    }

    public List<String> usedBy(LocalGroup group) {
        return database.read(tx -> usage.placesAdmitting(tx, group.key()));
    }

    public LocalGroup add(Actor admin, String name) {
        return database.write(tx -> add(tx, admin, name));
    }

    public LocalGroup add(Tx tx, Actor admin, String name) {
        feed.lock(tx);
        if (LocalGroupStore.count(tx) >= MAX_GROUPS) {
            throw Refusal.conflict("too_many_local_groups", MAX_GROUPS);
        }
        LocalGroup group = LocalGroupStore.get(tx, LocalGroupStore.insert(tx, freeName(tx, name, "")));
        audit.record(tx, admin, "group.add", group.subject(), "");
        return group;
    }

    public void rename(Actor admin, String id, String name, EditStamp seen) {
        change(id, (tx, group) -> {
            seen.require(group.name());
            rename(tx, admin, group, name);
        });
    }

    /** The caller holds the feed's lock. */
    public void rename(Tx tx, Actor actor, LocalGroup group, String name) {
        String newName = freeName(tx, name, group.id());
        if (!newName.equals(group.name())) {
            LocalGroupStore.rename(tx, group.id(), newName);
            RenewalStore.addRename(tx, group.key());
            audit.record(
                    tx, actor, "group.rename", new AuditSubject(group.id(), newName), group.name() + " → " + newName);
        }
    }

    /** Refused while a rule names the group, because its members would be locked out unnoticed. */
    public void delete(Actor admin, String id) {
        change(id, (tx, group) -> {
            List<String> places = usage.placesAdmitting(tx, group.key());
            if (!places.isEmpty()) {
                throw Refusal.conflict(
                        "group_in_use", places.size(), places.stream().limit(5).toList());
            }
            List<String> sources = publisher.sources().filling(tx, id);
            if (!sources.isEmpty()) {
                throw Refusal.conflict("group_of_source", sources);
            }
            LocalGroupStore.markDeleted(tx, id, clock.instant());
            audit.record(tx, admin, "group.delete", group.subject(), "");
        });
        empty(id);
    }

    /** Finishes the deletions that a stop of the hub has cut short. */
    public void emptyDeleted() {
        database.read(LocalGroupStore::deletedWithMembers).forEach(this::empty);
    }

    /** It takes a few members at a time, so that a block never waits. No rule can name the deleted group meanwhile. */
    private void empty(String id) {
        boolean more = true;
        while (more) {
            more = database.write(tx -> {
                feed.lock(tx);
                List<String> members = LocalMemberStore.firstMembers(tx, id);
                LocalMemberStore.remove(tx, id, members);
                publisher.refresh(tx, members);
                return members.size() == Batches.PEOPLE_UNDER_LOCK;
            });
        }
    }

    /** Adds or removes these people. Adding a member, or removing someone who is not one, changes nothing. */
    public void setMembers(Actor admin, String id, List<String> personIds, boolean members) {
        // An unknown group or person is refused before the first batch is written.
        List<String> known = database.read(tx -> {
            LocalGroupStore.nameOf(tx, id);
            Map<String, Person> people = PersonStore.getAll(tx, personIds);
            return personIds.stream()
                    .map(people::get)
                    .map(Person::id)
                    .distinct()
                    .toList();
        });
        Batches.ofPeople(known).forEach(batch -> database.change(tx -> setMembers(tx, admin, id, batch, members)));
    }

    private void setMembers(Tx tx, Actor admin, String id, List<String> personIds, boolean members) {
        feed.lock(tx);
        String name = LocalGroupStore.nameOf(tx, id);
        String key = GroupKeys.LOCAL_PREFIX + id;
        Map<String, Person> found = PersonStore.getAll(tx, personIds);
        List<Person> people = personIds.stream().map(found::get).distinct().toList();
        if (!members) {
            requireOwnMembers(tx, key, people);
        }
        Map<String, List<String>> keys =
                LocalMemberStore.keysOf(tx, people.stream().map(Person::id).toList());
        List<Person> changed = people.stream()
                .filter(person -> keys.getOrDefault(person.id(), List.of()).contains(key) != members)
                .toList();
        List<String> ids = changed.stream().map(Person::id).toList();
        if (members) {
            LocalMemberStore.addAll(
                    tx, ids.stream().map(personId -> Map.entry(id, personId)).toList());
        } else {
            LocalMemberStore.remove(tx, id, ids);
        }
        String action = members ? "user.join" : "user.leave";
        audit.recordAll(
                tx,
                admin,
                changed.stream()
                        .map(person -> new Audit.Line(action, person.subject(), name))
                        .toList());
        publisher.refresh(tx, ids);
    }

    /** Removing a member whom a record keeps in the group would change nothing. */
    private void requireOwnMembers(Tx tx, String key, List<Person> people) {
        List<HeldRecord> records = giving(tx, key, people);
        if (!records.isEmpty()) {
            throw Refusal.conflict(
                    "member_of_source",
                    PersonStore.get(tx, records.getFirst().personId()).name());
        }
    }

    /** The records that keep any of these people in the group. */
    private List<HeldRecord> giving(Tx tx, String key, List<Person> people) {
        SourceRecords sources = publisher.sources();
        Map<String, Boolean> allowed = people.stream().collect(Collectors.toMap(Person::id, Person::upstreamAllows));
        List<HeldRecord> records = sources.of(tx, allowed.keySet()).stream()
                .filter(record -> record.allowsAt(clock.instant()) || !allowed.getOrDefault(record.personId(), false))
                .toList();
        Map<RecordKey, List<String>> groups = sources.groupsOf(tx, records);
        return records.stream()
                .filter(record -> groups.getOrDefault(record.key(), List.of()).contains(key))
                .toList();
    }

    private void change(String id, BiConsumer<Tx, LocalGroup> work) {
        database.change(tx -> {
            feed.lock(tx);
            work.accept(tx, LocalGroupStore.get(tx, id));
        });
    }

    private static String freeName(Tx tx, String typed, String ownId) {
        String name = Input.text("groupName", Names.tidy(Input.text("groupName", typed, MAX_NAME)), MAX_NAME);
        LocalGroupStore.named(tx, name)
                .filter(other -> !other.id().equals(ownId))
                .ifPresent(other -> {
                    throw Refusal.conflict("group_name_taken", other.name());
                });
        return name;
    }
}
