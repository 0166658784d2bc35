package dev.smartbox.hub.diagnosis;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.kiosks.KioskFleet;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.mirror.Mirror;
import dev.smartbox.hub.mirror.MirrorUser;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.CardStore;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.site.Site;
import dev.smartbox.hub.sync.RunHistory;
import dev.smartbox.hub.sync.RunRecord;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.ChangeKind;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** "Why doesn't this card work?" It judges by what the hub holds, and asks neither ErgoFlow nor a kiosk. */
public final class Diagnosis {
    /** Stands for a card's id where a number is someone's employee number but no card. */
    private static final String NO_CARD = "none";

    /** Whose a number is. */
    public record Owner(String userId, String cardId) {}

    private final Database database;
    private final Site site;
    private final People people;
    private final Mirror mirror;
    private final RunHistory history;
    private final Kiosks kiosks;
    private final Clock clock;

    public Diagnosis(
            Database database,
            Site site,
            People people,
            Mirror mirror,
            RunHistory history,
            Kiosks kiosks,
            Clock clock) {
        this.database = database;
        this.site = site;
        this.people = people;
        this.mirror = mirror;
        this.history = history;
        this.kiosks = kiosks;
        this.clock = clock;
    }

    /** The holder of the card, or else the person with that employee number. */
    public Optional<Owner> ownerOf(CardNumber number) {
        CredentialHash hash = site.salt().hash(number);
        return database.read(tx -> Stream.concat(
                        CardStore.byHashes(tx, List.of(hash)).stream().map(card -> new Owner(card.userId(), card.id())),
                        PersonStore.byNumbers(tx, List.of(number)).stream()
                                .map(person -> new Owner(person.id(), NO_CARD)))
                .findFirst());
    }

    /** An empty {@code cardId} asks about all their cards. */
    public DiagnosisChain ofPerson(String userId, String cardId) {
        People.Details details = people.details(userId);
        List<Card> cards = details.cards().stream()
                .filter(card -> cardId.isEmpty() || card.id().equals(cardId))
                .toList();
        return chain(details, cards, details.person().employeeNumber());
    }

    /** For a number that has no owner. */
    public DiagnosisChain ofStranger(CardNumber number) {
        return chain(null, List.of(), number);
    }

    private DiagnosisChain chain(People.@Nullable Details details, List<Card> cards, @Nullable CardNumber number) {
        RunHistory.Latest runs = history.latest();
        RunRecord last = runs.ended();
        MirrorUser mirrored = number == null ? null : mirror.user(number).orElse(null);
        boolean skipped = number != null && last != null && wasSkipped(last, number);
        return new DiagnosisEvidence(details, cards, mirrored, runs, skipped, KioskFleet.of(kiosks))
                .chain(clock.instant(), site.zone());
    }

    private boolean wasSkipped(RunRecord run, CardNumber number) {
        return database
                .read(tx -> tx.list(
                        "SELECT outcome FROM sync_changes WHERE user_number = ? AND run_id = ?",
                        row -> ChangeKind.valueOf(row.text("outcome")),
                        number.value(),
                        run.id()))
                .stream()
                .anyMatch(outcome -> outcome.tally() == ChangeKind.Tally.SKIPPED);
    }
}
