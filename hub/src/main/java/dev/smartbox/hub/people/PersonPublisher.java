package dev.smartbox.hub.people;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.PublishedPerson;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * Works out all that follows from people's records, cards, blocks and open questions: their names and addresses,
 * whether they are active, their periods, and their rows in the feed. Every change to a person ends here.
 */
public final class PersonPublisher {
    private final Feed feed;
    private final SourceRecords sources;
    private final Clock clock;

    public PersonPublisher(Feed feed, SourceRecords sources, Clock clock) {
        this.feed = feed;
        this.sources = sources;
        this.clock = clock;
    }

    /** The hub's time, for what a change writes beside the feed. */
    public Instant now() {
        return clock.instant();
    }

    public SourceRecords sources() {
        return sources;
    }

    /** Also for everyone linked to them through open questions. It writes only what differs. */
    public void refresh(Tx tx, Collection<String> personIds) {
        refresh(tx, personIds, clock.instant());
    }

    void refresh(Tx tx, Collection<String> personIds, Instant now) {
        QuestionChains chains = new QuestionChains(
                tx,
                sources,
                Stream.concat(personIds.stream(), NamesakeQuestions.askAboutRestored(tx, now).stream())
                        .toList(),
                now);
        Batches.ofPeople(chains.people()).forEach(batch -> refresh(tx, batch, chains, now));
    }

    private void refresh(Tx tx, List<String> ids, QuestionChains chains, Instant now) {
        List<HeldRecord> allRecords = sources.of(tx, ids);
        Map<String, List<HeldRecord>> records = allRecords.stream().collect(groupingBy(HeldRecord::personId));
        Map<String, List<Card>> cards = CardStore.of(tx, ids).stream().collect(groupingBy(Card::userId));
        Map<RecordKey, List<String>> memberships = sources.groupsOf(tx, allRecords);

        Map<String, List<String>> localGroups = LocalMemberStore.keysOf(tx, ids);

        Map<String, String> groupNames = NameDirectory.groupNames(
                tx,
                Stream.concat(memberships.values().stream(), localGroups.values().stream())
                        .flatMap(List::stream)
                        .toList());
        List<PeriodStore.Fact> facts = new ArrayList<>();
        List<PublishedPerson> people = new ArrayList<>();
        List<FeedCredential> rows = new ArrayList<>();
        Map<String, SortedMap<String, QualificationDates>> qualified = HolderStore.ofPeople(tx, ids);
        List<PersonStore.Update> updates = new ArrayList<>();
        List<Card> changedCards = new ArrayList<>();
        List<String> removals = new ArrayList<>();
        List<DueTimeStore.Due> dues = new ArrayList<>();
        for (Person stored : PersonStore.byIds(tx, ids)) {
            List<HeldRecord> own = records.getOrDefault(stored.id(), List.of());
            Person person = stored.holding(own, now).at(now, chains.doubtAbout(stored.id()));
            updates.add(new PersonStore.Update(stored, person));
            List<Card> storedCards = cards.getOrDefault(person.id(), List.of());
            Standing standing = Standing.of(person, own, storedCards, now);
            List<Card> held = standing.cards();
            held.stream().filter(card -> !storedCards.contains(card)).forEach(changedCards::add);
            SortedMap<String, QualificationDates> dates =
                    qualified.getOrDefault(person.id(), Collections.emptySortedMap());
            List<PublishedPerson.Held> qualifications = heldAt(dates, now);
            DueTimeStore.Due.of(
                            person.id(),
                            Stream.concat(
                                    standing.limits(), dates.values().stream().flatMap(QualificationDates::limits)),
                            now)
                    .ifPresent(dues::add);
            List<String> groups = Stream.concat(
                            standing.groups(memberships), localGroups.getOrDefault(person.id(), List.of()).stream())
                    .distinct()
                    .sorted()
                    .toList();
            PeriodStore.Fact.of(standing, groups).forEach(facts::add);
            qualifications.forEach(
                    kept -> facts.add(new PeriodStore.Fact(person.id(), Period.Kind.QUALIFIED, kept.id(), "", null)));

            // Someone with no working card is not in the feed at all.
            if (held.stream().anyMatch(card -> card.worksFor(person))) {
                List<String> names = groups.stream()
                        .map(key -> groupNames.getOrDefault(key, key))
                        .toList();
                FeedUser user = new FeedUser(
                        person.id(),
                        standing.nameWithoutNumbers(),
                        person.role().outsideTheHub().name(),
                        groups,
                        names.equals(groups) ? null : names,
                        false,
                        standing.end());
                people.add(new PublishedPerson(user, qualifications, null));
            } else {
                removals.add(person.id());
            }
            for (Card card : held) {
                if (card.worksFor(person)) {
                    rows.add(FeedCredential.card(card.id(), person.id(), card.hash(), standing.endOf(card)));
                } else {
                    removals.add(card.id());
                }
            }
        }
        PersonStore.update(tx, updates);
        CardStore.setAllowed(tx, changedCards);
        PeriodStore.follow(tx, ids, facts, now);
        DueTimeStore.follow(tx, ids, dues);
        feed.put(tx, people, rows, removals);
    }

    private static List<PublishedPerson.Held> heldAt(SortedMap<String, QualificationDates> dates, Instant now) {
        List<PublishedPerson.Held> held = new ArrayList<>();
        dates.forEach((id, own) ->
                own.running(now).ifPresent(period -> held.add(new PublishedPerson.Held(id, period.until()))));
        return held;
    }

    /** Stores the cards that records have got. A blocked one has brought its block from an earlier holder. */
    public void give(Tx tx, List<Card> cards) {
        CardStore.insert(tx, cards);
        PersonNotes.blocksPassed(tx, cards, now());
    }

    /** Deletes cards with their other spellings, and takes them out of the feed. The caller then refreshes their holders. */
    public void delete(Tx tx, List<Card> cards) {
        if (!cards.isEmpty()) {
            Set<String> named = cards.stream().map(Card::id).collect(toSet());
            List<String> ids = CardStore.of(tx, cards.stream().map(Card::userId).toList()).stream()
                    .filter(card -> named.contains(card.id()) || named.contains(card.mainId()))
                    .map(Card::id)
                    .toList();
            CardStore.delete(tx, ids);
            PersonNotes.cardsDeleted(tx, cards, now());
            feed.remove(tx, ids);
        }
    }

    /** People's cards, and their rows in the feed. */
    public PersonalRows personalRows() {
        return new PersonalRows() {
            @Override
            public Set<String> tables() {
                return Set.of("credentials", "feed");
            }

            @Override
            public void move(Tx tx, Map<String, String> survivors) {
                CardStore.move(tx, survivors);
                feed.remove(tx, survivors.keySet());
            }

            @Override
            public void erase(Tx tx, String id) {
                delete(tx, CardStore.of(tx, List.of(id)));
                feed.remove(tx, List.of(id));
            }
        };
    }
}
