package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedRow;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.provisioning.plan.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes the feed say of some people what the tables say. Someone with no working card is not in the feed at all. */
public final class PersonPublisher {
    /** A shorter number may stand in a name by chance, as in "Line 2". */
    private static final int TELLING_LENGTH = 5;

    private final Feed feed;

    public PersonPublisher(Feed feed) {
        this.feed = feed;
    }

    public void publish(Tx tx, List<Person> people) {
        Map<String, List<Card>> cards = CardStore.of(
                        tx, people.stream().map(Person::id).toList())
                .stream()
                .collect(groupingBy(Card::userId));
        Map<CardNumber, List<String>> groups = GroupStore.groupsOf(
                tx,
                people.stream()
                        .filter(person -> person.source() == Person.Source.ERGOFLOW)
                        .map(person -> requireNonNull(person.employeeNumber()))
                        .toList());

        List<FeedRow> rows = new ArrayList<>();
        List<String> removals = new ArrayList<>();
        for (Person person : people) {
            List<Card> own = cards.getOrDefault(person.id(), List.of());
            if (own.stream().anyMatch(card -> card.worksFor(person))) {
                rows.add(new FeedUser(
                        person.id(),
                        nameWithoutNumber(person),
                        person.effectiveRole().name(),
                        groups.getOrDefault(person.employeeNumber(), List.of()),
                        person.identityInDoubt()));
            } else {
                removals.add(person.id());
            }
            for (Card card : own) {
                if (card.worksFor(person)) {
                    rows.add(FeedCredential.card(card.id(), person.id(), card.hash()));
                } else {
                    removals.add(card.id());
                }
            }
        }
        feed.put(tx, rows, removals);
    }

    /** Deletes cards and takes them out of the feed. The caller then publishes their holder. */
    void delete(Tx tx, List<Card> cards) {
        List<String> ids = cards.stream().map(Card::id).toList();
        CardStore.delete(tx, ids);
        feed.put(tx, List.of(), ids);
    }

    /** HR sometimes types the number into the name, and no card number may reach a kiosk. */
    private static String nameWithoutNumber(Person person) {
        CardNumber number = person.employeeNumber();
        if (number == null) {
            return person.name();
        }
        if (CardNumber.parse(person.name()).filter(number::equals).isPresent()) {
            return "";
        }
        if (number.value().length() < TELLING_LENGTH
                || !person.name().toLowerCase(Locale.ROOT).contains(number.value())) {
            return person.name();
        }
        return Names.tidy(person.name()
                .replaceAll("(?iu)(?<![\\p{L}\\p{N}])0*" + Pattern.quote(number.value()) + "(?![\\p{L}\\p{N}])", ""));
    }
}
