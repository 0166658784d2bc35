package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.EditStamp;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What admins do with people. */
public final class People {
    /**
     * One person, with their cards, their records and their history.
     *
     * @param history without qualifications, whose dates are not for everyone who may read people
     * @param groupNames of the groups in their history, by key
     * @param feedVersion a kiosk whose cache has reached it knows all of this
     */
    public record Details(
            Person person,
            List<Card> cards,
            List<HeldRecord> records,
            List<Period> history,
            Map<String, String> groupNames,
            Map<String, String> sourceNames,
            long feedVersion,
            Instant now) {

        public Standing standing() {
            return new Standing(person, records, cards, now);
        }

        public PersonOverview overview() {
            return PersonOverview.of(person, records, sourceNames, now);
        }

        /** The record that gives them their name. */
        public Optional<HeldRecord> leadingRecord() {
            return HeldRecord.leading(records, now);
        }

        public String sourceOf(HeldRecord record) {
            return sourceNames.getOrDefault(record.key().sourceId(), "");
        }

        /** Whether a list or a directory has, or had, a record of them. */
        public boolean isListed() {
            return person.source().hasOwnNumbers()
                    || records.stream().anyMatch(record -> !record.key().ofErgoFlow());
        }

        public List<Period> periods(Period.Kind kind) {
            return history.stream().filter(period -> period.kind() == kind).toList();
        }

        /** Those of their cards, past and present, that have no label, in the order in which they got them. */
        public List<String> unlabelledCardIds() {
            return periods(Period.Kind.CARD).stream()
                    .filter(period -> period.label().isEmpty())
                    .map(Period::subject)
                    .distinct()
                    .toList();
        }

        /** When they got this card. */
        public Optional<Instant> addedAt(Card card) {
            return periods(Period.Kind.CARD).stream()
                    .filter(period -> period.subject().equals(card.id()))
                    .map(Period::since)
                    .findFirst();
        }

        /** The names of their present groups, or of those that they left last. */
        public List<String> lastGroups() {
            List<Period> all = periods(Period.Kind.GROUP);
            Function<Period, Instant> end = period -> requireNonNullElse(period.until(), Instant.MAX);
            Instant last = all.stream().map(end).max(Instant::compareTo).orElse(Instant.MAX);
            return all.stream()
                    .filter(period -> end.apply(period).equals(last))
                    .map(period -> groupNames.getOrDefault(period.subject(), period.subject()))
                    .sorted()
                    .toList();
        }

        /** The keys of the groups that they are in now, sorted. */
        public List<String> groups() {
            return history.stream()
                    .filter(period -> period.kind() == Period.Kind.GROUP && period.until() == null)
                    .map(Period::subject)
                    .sorted()
                    .toList();
        }
    }

    private final Database database;
    private final Site site;
    private final Feed feed;
    private final PersonPublisher publisher;
    private final Audit audit;

    public People(Database database, Site site, Feed feed, PersonPublisher publisher, Audit audit) {
        this.database = database;
        this.site = site;
        this.feed = feed;
        this.publisher = publisher;
        this.audit = audit;
    }

    public Page<Person> list(Paging paging) {
        return database.read(tx -> PersonStore.page(tx, paging));
    }

    public Page<PersonOverview> overviews(Paging paging) {
        return database.read(tx -> overviews(tx, publisher, PersonStore.page(tx, paging)));
    }

    public static Page<PersonOverview> overviews(Tx tx, PersonPublisher publisher, Page<Person> page) {
        Map<String, String> names = publisher.sources().names(tx);
        Map<String, List<HeldRecord>> records = Batches.of(
                        page.items().stream().map(Person::id).toList())
                .stream()
                .flatMap(ids -> publisher.sources().of(tx, ids).stream())
                .collect(Collectors.groupingBy(HeldRecord::personId));
        Instant now = publisher.now();
        return page.map(person -> PersonOverview.of(person, records.getOrDefault(person.id(), List.of()), names, now));
    }

    /** The local admin is not counted. */
    public long countActive() {
        return database.read(PersonStore::countActive);
    }

    public boolean exists(String id) {
        return database.read(tx -> PersonStore.find(tx, id)).isPresent();
    }

    public Details details(String id) {
        return database.read(tx -> details(tx, id));
    }

    /** A kiosk whose cache has reached this version knows of every block of this person and of their cards. */
    public long versionOfBlocks(Details details) {
        return details.person().blocked()
                ? details.feedVersion()
                : database.read(tx -> feed.versionOf(
                        tx,
                        CardStore.of(tx, List.of(details.person().id())).stream()
                                .filter(Card::blocked)
                                .map(Card::id)
                                .toList()));
    }

    Details details(Tx tx, String id) {
        Person person = PersonStore.get(tx, id);
        List<Card> cards = CardStore.of(tx, List.of(person.id()));
        List<Period> history = PeriodStore.of(tx, person.id()).stream()
                .filter(period -> period.kind() != Period.Kind.QUALIFIED)
                .toList();
        Stream<String> cardIds = history.stream()
                .filter(period -> period.kind() == Period.Kind.CARD)
                .map(Period::subject);
        List<String> groups = history.stream()
                .filter(period -> period.kind() == Period.Kind.GROUP)
                .map(Period::subject)
                .toList();
        return new Details(
                person,
                cards.stream().filter(Card::isMain).toList(),
                publisher.sources().of(tx, List.of(person.id())),
                history,
                NameDirectory.named(tx, NameDirectory.Kind.GROUPS, groups).stream()
                        .collect(toMap(NameDirectory.Entry::id, NameDirectory.Entry::name)),
                publisher.sources().names(tx),
                feed.versionOf(
                        tx,
                        Stream.of(
                                        Stream.of(person.id()),
                                        cardIds,
                                        cards.stream().map(Card::id))
                                .flatMap(ids -> ids)
                                .toList()),
                publisher.now());
    }

    public Person add(Actor admin, PersonChange fields) {
        Person person = fields.newPerson();
        database.change(tx -> {
            feed.lock(tx);
            refuseDuplicate(tx, person);
            insert(tx, List.of(person), null);
            publisher.refresh(tx, List.of(person.id()));
            audit.record(
                    tx,
                    admin,
                    "user.add",
                    person.subject(),
                    "role=" + person.role(),
                    Message.of("role." + person.role()));
            recordDates(tx, admin, PersonDates.UNLIMITED, person);
        });
        return person;
    }

    /** The caller holds the feed's lock, has ruled out duplicates, and then refreshes them. {@code madeAt} is null for someone added by hand. */
    public void insert(Tx tx, List<Person> people, @Nullable Instant madeAt) {
        PersonStore.insert(tx, people, madeAt);
        if (people.stream().anyMatch(person -> person.employeeNumber() != null)) {
            publisher.sources().outdatePlans(tx);
        }
    }

    public void change(Actor admin, String id, PersonChange change, EditStamp seen) {
        database.change(tx -> {
            feed.lock(tx);
            Person before = PersonStore.get(tx, id);
            seen.require(before.editable());
            Person after = change.applyTo(before);
            refuseDuplicate(tx, after);

            update(tx, before, after);
            publisher.refresh(tx, List.of(after.id()));
            record(tx, admin, before, after);
        });
    }

    /** The caller has the same duties as for {@link #insert}. */
    public void update(Tx tx, Person before, Person after) {
        update(tx, List.of(new PersonStore.Update(before, after)));
    }

    /** The same for many people, each of them once. */
    public void update(Tx tx, List<PersonStore.Update> updates) {
        PersonStore.update(tx, updates);
        PersonNotes.changed(tx, updates, publisher.now());
        LastDayNotes.changed(tx, updates, publisher.now());
        if (updates.stream()
                .anyMatch(update -> !Objects.equals(
                        update.before().employeeNumber(), update.after().employeeNumber()))) {
            publisher.sources().outdatePlans(tx);
        }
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
        recordDates(tx, admin, before.dates(), after);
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

    private void recordDates(Tx tx, Actor admin, PersonDates before, Person person) {
        Instant from = person.dates().from();
        Instant until = person.dates().until();
        if (!Objects.equals(before.from(), from) || !Objects.equals(before.until(), until)) {
            audit.record(
                    tx,
                    admin,
                    "user.dates",
                    person.subject(),
                    "validFrom=" + from + ", validUntil=" + until,
                    Message.of(
                            "audit.dates",
                            from == null ? "—" : site.localTime(from),
                            until == null ? "—" : site.localEnd(until)));
        }
    }

    /**
     * The holder of the record with this number, or else the person who was given this employee number by hand, or else the
     * holder of a record that spells it in another way.
     */
    public Optional<Person> byNumber(Tx tx, CardNumber number) {
        SourceRecords sources = publisher.sources();
        return sources.holderOf(tx, number)
                .map(id -> PersonStore.get(tx, id))
                .or(() -> PersonStore.withEmployeeNumbers(tx, List.of(number)).stream()
                        .findFirst())
                .or(() -> sources.spelledLike(tx, number)
                        .flatMap(key -> sources.holderOf(tx, key))
                        .map(id -> PersonStore.get(tx, id)));
    }

    private void refuseDuplicate(Tx tx, Person person) {
        PersonStore.byEmail(tx, person.email().value())
                .filter(other -> !other.id().equals(person.id()))
                .ifPresent(other -> {
                    throw Refusal.conflict("email_taken", other.name());
                });
        Optional.ofNullable(person.employeeNumber())
                .filter(number -> !person.source().hasOwnNumbers())
                .flatMap(number -> byNumber(tx, number))
                .filter(other -> !other.id().equals(person.id()))
                .ifPresent(other -> {
                    throw Refusal.conflict("number_taken", other.name());
                });
    }
}
