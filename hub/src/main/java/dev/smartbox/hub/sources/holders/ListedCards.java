package dev.smartbox.hub.sources.holders;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.CardStore;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.PersonPublisher;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.mirror.MirroredEmployee;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.Employee;
import dev.smartbox.provisioning.plan.RecordCard;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives one batch of records their cards, under each spelling of the number. */
final class ListedCards {
    /** One card that a record names for its holder. */
    private record Claim(Employee employee, String holderId, RecordCard card) {}

    private final Tx tx;
    private final PersonPublisher publisher;
    private final CardPassing passing;
    private final Set<String> touched;
    private final Set<RecordKey> lacking = new HashSet<>();
    private final Set<RecordKey> taken = new HashSet<>();

    /** Those who lose a card are added to {@code touched}. {@code losers} says whom each record has just been taken from. */
    ListedCards(Tx tx, PersonPublisher publisher, Set<String> touched, Map<RecordKey, String> losers) {
        this.tx = tx;
        this.publisher = publisher;
        this.touched = touched;
        // A holder's records may have changed in this transaction, so they are read each time.
        passing = new CardPassing(tx, id -> EmployeeStore.ofPeople(tx, List.of(id)), losers, publisher.now());
    }

    /** Returns the records that allow their person now, and whose card someone else keeps. */
    Set<RecordKey> give(List<MirroredEmployee> batch, Map<RecordKey, String> holders) {
        List<RecordKey> keys = batch.stream().map(row -> row.employee().key()).toList();
        List<Claim> claims = claims(batch, holders);
        Map<CredentialHash, Card> existing = existing(claims);
        List<Card> replaced = new ArrayList<>();
        Map<CredentialHash, Card> fresh = new LinkedHashMap<>();
        for (Claim claim : claims) {
            CredentialHash hash = claim.card().hash();
            Card card = existing.get(hash);
            if (card != null && isOwn(card, claim)) {
                continue;
            }
            // A card that was taken back returns only when its source allows it again.
            boolean gets = card == null
                    ? claim.employee().allowed()
                    : passing.passes(card, claim.employee(), claim.holderId());
            if (gets && !fresh.containsKey(hash)) {
                Optional.ofNullable(card).ifPresent(replaced::add);
                // A card that was blocked as lost is still lost, whoever it is listed for.
                fresh.put(hash, Card.from(claim.employee(), claim.holderId(), hash, card != null && card.blocked()));
            } else {
                goWithout(claim);
            }
        }
        remove(replaced);
        publisher.give(tx, List.copyOf(fresh.values()));

        Set<RecordKey> spelled = EmployeeStore.withSpellings(tx, keys);
        claims.stream()
                .filter(claim -> !claim.card().spellings().isEmpty()
                        || spelled.contains(claim.employee().key()))
                .forEach(this::spell);
        // ErgoFlow's records try again at each run, and the others as soon as a card comes free.
        keys.stream()
                .filter(key -> !key.ofErgoFlow())
                .collect(Collectors.partitioningBy(lacking::contains))
                .forEach((awaits, those) -> EmployeeStore.setAwaitsCard(tx, those, awaits));
        return taken;
    }

    /** For stored records of lists and directories. */
    Set<RecordKey> give(List<HeldRecord> records) {
        return give(rows(records), holders(records));
    }

    /** Those of such records to which {@link #give} would make a difference. */
    List<RecordKey> couldTake(List<HeldRecord> records) {
        List<Claim> claims = claims(rows(records), holders(records));
        Map<CredentialHash, Card> existing = existing(claims);
        Set<RecordKey> waiting = new HashSet<>();
        Set<RecordKey> ready = new HashSet<>();
        for (Claim claim : claims) {
            Card card = existing.get(claim.card().hash());
            if (card == null || !isOwn(card, claim)) {
                boolean free = card == null || passing.passes(card, claim.employee(), claim.holderId());
                (free ? ready : waiting).add(claim.employee().key());
            }
        }
        // A record that lacks no card any more, as after a merge, counts too, so that it stops waiting.
        return records.stream()
                .map(HeldRecord::key)
                .filter(key -> ready.contains(key) || !waiting.contains(key))
                .toList();
    }

    private static List<MirroredEmployee> rows(List<HeldRecord> records) {
        return records.stream()
                .map(record -> MirroredEmployee.of(new Employee(
                        record.key(),
                        record.writtenNumber(),
                        record.name(),
                        record.status().isActive(),
                        record.terms())))
                .toList();
    }

    private static Map<RecordKey, String> holders(List<HeldRecord> records) {
        return records.stream().collect(toMap(HeldRecord::key, HeldRecord::personId));
    }

    /** Where two want the same card, the one whose period is running comes first. */
    private List<Claim> claims(List<MirroredEmployee> batch, Map<RecordKey, String> holders) {
        Instant now = publisher.now();
        return batch.stream()
                .filter(row -> holders.containsKey(row.employee().key()))
                .sorted(Comparator.comparing(row -> !row.employee().isAllowedAt(now)))
                .flatMap(row -> row.cards().stream()
                        .map(card -> new Claim(
                                row.employee(),
                                requireNonNull(holders.get(row.employee().key())),
                                card)))
                .toList();
    }

    private Map<CredentialHash, Card> existing(List<Claim> claims) {
        return CardStore.byHashes(
                        tx, claims.stream().map(claim -> claim.card().hash()).toList())
                .stream()
                .collect(toMap(Card::hash, card -> card));
    }

    /** A working card that matches under another spelling is enough for a list. ErgoFlow's number must be the main one. */
    private static boolean isOwn(Card card, Claim claim) {
        return !card.extra()
                && card.userId().equals(claim.holderId())
                && (card.isMain() || (card.allowed() && !claim.employee().key().ofErgoFlow()));
    }

    private void goWithout(Claim claim) {
        Employee employee = claim.employee();
        if (employee.allowed() && !employee.terms().dates().areOver(publisher.now())) {
            lacking.add(employee.key());
        }
        report(employee);
    }

    private void report(Employee employee) {
        if (employee.isAllowedAt(publisher.now())) {
            taken.add(employee.key());
        }
    }

    /** Makes the record's card match its other spellings. ErgoFlow's then matches no more than those. */
    private void spell(Claim claim) {
        Employee employee = claim.employee();
        List<CredentialHash> spellings = claim.card().spellings();
        List<Integer> matched = new ArrayList<>();
        for (Card main : CardStore.byHashes(tx, List.of(claim.card().hash()))) {
            if (main.extra() || !main.isMain() || !main.userId().equals(claim.holderId())) {
                continue;
            }
            if (employee.key().ofErgoFlow()) {
                remove(CardStore.of(tx, List.of(main.userId())).stream()
                        .filter(card -> main.id().equals(card.spellingOf()) && !spellings.contains(card.hash()))
                        .toList());
            }
            IntStream.range(0, spellings.size())
                    .filter(at -> addSpelling(employee, main, spellings.get(at)))
                    .forEach(matched::add);
        }
        if (employee.key().ofErgoFlow()) {
            EmployeeStore.setSpellings(
                    tx,
                    employee.key(),
                    matched.stream().map(employee.spellings()::get).toList());
        }
    }

    private boolean addSpelling(Employee employee, Card main, CredentialHash hash) {
        Card held = CardStore.byHashes(tx, List.of(hash)).stream().findFirst().orElse(null);
        if (held != null && main.id().equals(held.spellingOf())) {
            return true;
        }
        if (held != null && !(held.extra() && passing.passes(held, employee, main.userId()))) {
            report(employee);
            return false;
        }
        remove(Stream.ofNullable(held).toList());
        CardStore.insert(
                tx, List.of(CardStore.byIds(tx, List.of(main.id())).getFirst().spelled(hash)));
        if (held != null && held.blocked()) {
            CardStore.setBlocked(tx, main, true);
        }
        return true;
    }

    /** An extra card is removed with all its spellings. One spelling of a record's card may be removed alone. */
    private void remove(List<Card> cards) {
        if (cards.isEmpty()) {
            return;
        }
        cards.forEach(card -> touched.add(card.userId()));
        List<Card> extras = CardStore.byIds(
                tx, cards.stream().filter(Card::extra).map(Card::mainId).toList());
        publisher.delete(tx, Stream.concat(cards.stream(), extras.stream()).toList());
        // A record whose period has yet to start gets its card back then, if it is free.
        Set<CredentialHash> gone = cards.stream().map(Card::hash).collect(toSet());
        EmployeeStore.setAwaitsCard(
                tx,
                EmployeeStore.ofPeople(tx, cards.stream().map(Card::userId).toList()).stream()
                        .filter(record -> record.dates().lieAhead(publisher.now())
                                && record.terms().cards().stream().anyMatch(card -> gone.contains(card.hash())))
                        .map(HeldRecord::key)
                        .toList(),
                true);
    }
}
