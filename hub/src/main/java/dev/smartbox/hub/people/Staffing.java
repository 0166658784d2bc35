package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.mirror.MirroredEmployee;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.Employee;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brings users and cards in line with the mirror. The caller holds the feed's lock and gives one batch at a time. */
public final class Staffing {
    private final PersonPublisher publisher;

    public Staffing(PersonPublisher publisher) {
        this.publisher = publisher;
    }

    /** Creates, links or updates each person. Gives the numbers whose card someone else keeps. */
    public Set<CardNumber> follow(Tx tx, List<MirroredEmployee> batch) {
        Map<CardNumber, Person> people =
                savePeople(tx, batch.stream().map(MirroredEmployee::employee).toList());
        Set<CardNumber> taken = giveCards(
                tx, batch.stream().filter(row -> row.employee().allowed()).toList(), people);
        publisher.publish(tx, List.copyOf(people.values()));
        return taken;
    }

    /** Deactivates the people whom ErgoFlow no longer lists. */
    public void dismiss(Tx tx, List<CardNumber> batch) {
        List<Person> leavers = linked(tx, batch);
        leavers.forEach(person -> PersonStore.update(tx, person, person.left()));
        publisher.publish(tx, leavers.stream().map(Person::left).toList());
    }

    /** Publishes people whose groups have changed. */
    public void regroup(Tx tx, List<CardNumber> batch) {
        publisher.publish(tx, linked(tx, batch));
    }

    /** Deletes a person with their cards, and gives the cards' hashes. */
    public List<CredentialHash> erase(Tx tx, Person person) {
        List<Card> cards = CardStore.of(tx, List.of(person.id()));
        publisher.delete(tx, cards);
        publisher.publish(tx, List.of(person));
        PersonStore.delete(tx, person);
        return cards.stream().map(Card::hash).toList();
    }

    private static List<Person> linked(Tx tx, List<CardNumber> batch) {
        return PersonStore.byNumbers(tx, batch).stream()
                .filter(person -> person.source() == Person.Source.ERGOFLOW)
                .toList();
    }

    private static Map<CardNumber, Person> savePeople(Tx tx, List<Employee> employees) {
        Map<CardNumber, Person> people = new LinkedHashMap<>();
        PersonStore.byNumbers(tx, employees.stream().map(Employee::number).toList())
                .forEach(person -> people.put(requireNonNull(person.employeeNumber()), person));

        List<Person> newcomers = new ArrayList<>();
        for (Employee employee : employees) {
            Person before = people.get(employee.number());
            if (before != null) {
                Person after = before.following(employee);
                PersonStore.update(tx, before, after);
                people.put(employee.number(), after);
            } else if (employee.allowed()) {
                newcomers.add(Person.from(employee));
                people.put(employee.number(), newcomers.getLast());
            }
        }
        PersonStore.insert(tx, newcomers);
        return people;
    }

    private Set<CardNumber> giveCards(Tx tx, List<MirroredEmployee> allowed, Map<CardNumber, Person> people) {
        Map<CredentialHash, Card> existing =
                CardStore.byHashes(
                                tx,
                                allowed.stream()
                                        .map(row -> requireNonNull(row.cardHash()))
                                        .toList())
                        .stream()
                        .collect(toMap(Card::hash, card -> card));

        List<Card> fresh = new ArrayList<>();
        Set<CardNumber> taken = new HashSet<>();
        for (MirroredEmployee row : allowed) {
            String userId = requireNonNull(people.get(row.employee().number())).id();
            CredentialHash hash = requireNonNull(row.cardHash());
            Card card = existing.get(hash);
            if (card == null) {
                fresh.add(Card.from(row.employee(), userId, hash, false));
            } else if (card.extra()
                    && (card.userId().equals(userId)
                            || !PersonStore.get(tx, card.userId()).active())) {
                // A card that was blocked as lost is still lost, whoever it is listed for.
                publisher.delete(tx, List.of(card));
                fresh.add(Card.from(row.employee(), userId, hash, card.blocked()));
            } else if (card.extra()) {
                taken.add(row.employee().number());
            }
        }
        CardStore.insert(tx, fresh);
        return taken;
    }
}
