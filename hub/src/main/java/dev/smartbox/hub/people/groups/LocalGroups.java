package dev.smartbox.hub.people.groups;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditSubject;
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

    public Page<Person> members(String id, Paging paging) {
        return database.read(
                tx -> LocalMemberStore.page(tx, LocalGroupStore.get(tx, id).id(), paging));
    }

    /** The members as a page shows them. */
    public Roll roll(LocalGroup group, Paging paging) {
        return database.read(tx -> {
            Page<Person> members = LocalMemberStore.page(tx, group.id(), paging);
            Map<String, String> names = publisher.sources().names(tx);
            return new Roll(
                    People.overviews(tx, publisher, members),
                    giving(tx, group, members.items()).stream()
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
            publisher.refresh(tx, LocalMemberStore.removeAll(tx, id));
            LocalGroupStore.markDeleted(tx, id, clock.instant());
            audit.record(tx, admin, "group.delete", group.subject(), "");
        });
    }

    /** Adds or removes these people. Adding a member, or removing someone who is not one, changes nothing. */
    public void setMembers(Actor admin, String id, List<String> personIds, boolean members) {
        change(id, (tx, group) -> {
            List<Person> people = personIds.stream()
                    .map(personId -> PersonStore.get(tx, personId))
                    .toList();
            if (!members) {
                people.forEach(person -> requireOwnMember(tx, group, person));
            }
            people.forEach(person -> setMember(tx, admin, group, person, members));
            publisher.refresh(tx, people.stream().map(Person::id).toList());
        });
    }

    /** Removing such a member would change nothing, since the record keeps them in the group. */
    private void requireOwnMember(Tx tx, LocalGroup group, Person person) {
        if (!giving(tx, group, List.of(person)).isEmpty()) {
            throw Refusal.conflict("member_of_source", person.name());
        }
    }

    /** The records that keep any of these people in the group. */
    private List<HeldRecord> giving(Tx tx, LocalGroup group, List<Person> people) {
        SourceRecords sources = publisher.sources();
        Map<String, Boolean> allowed = people.stream().collect(Collectors.toMap(Person::id, Person::upstreamAllows));
        List<HeldRecord> records = sources.of(tx, allowed.keySet()).stream()
                .filter(record -> record.allowsAt(clock.instant()) || !allowed.getOrDefault(record.personId(), false))
                .toList();
        Map<RecordKey, List<String>> groups = sources.groupsOf(tx, records);
        return records.stream()
                .filter(record -> groups.getOrDefault(record.key(), List.of()).contains(group.key()))
                .toList();
    }

    private void setMember(Tx tx, Actor admin, LocalGroup group, Person person, boolean member) {
        if (member
                ? LocalMemberStore.add(tx, group.id(), person.id())
                : LocalMemberStore.remove(tx, group.id(), person.id())) {
            audit.record(tx, admin, member ? "user.join" : "user.leave", person.subject(), group.name());
        }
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
