package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Says when a new record belongs to someone whom the hub has already. That takes the same name and the same card. For
 * someone who was added in the hub, a list's employee number does as well as a card.
 *
 * @param byCard the holders of cards
 * @param localByNumber the people who were added in the hub
 */
public record JoinCandidates(Map<CredentialHash, JoinCandidate> byCard, Map<CardNumber, JoinCandidate> localByNumber) {
    public static final JoinCandidates NONE = new JoinCandidates(Map.of(), Map.of());

    Optional<JoinCandidate> of(Employee employee) {
        return of(employee, employee.terms().cards());
    }

    private Optional<JoinCandidate> of(Employee employee, List<RecordCard> cards) {
        RecordKey key = employee.key();
        Stream<JoinCandidate> holders =
                cards.stream().flatMap(RecordCard::allHashes).map(byCard::get);
        return Stream.concat(holders, key.number().stream().map(localByNumber::get))
                .filter(found ->
                        found != null && !employee.name().isEmpty() && Names.same(found.name(), employee.name()))
                // Among ErgoFlow's own records, only the number and the id say who is who.
                .filter(found -> !key.ofErgoFlow() || !found.sources().contains(RecordKey.ERGOFLOW))
                .findFirst();
    }

    /** The update as it is, unless it makes a new person of someone who is here. */
    public PersonUpdate join(PersonUpdate update, List<RecordCard> cards) {
        Employee employee = update.employee();
        JoinCandidate found = update.match() instanceof HolderMatch.NewPerson
                ? of(employee, cards).orElse(null)
                : null;
        if (found == null) {
            return update;
        }
        if (needsAnswer(found, employee.key())) {
            String lastHolder = ((HolderMatch.NewPerson) update.match()).lastHolder();
            return update.as(update.kind(), new HolderMatch.NewPerson(lastHolder, found.id()));
        }
        ChangeKind kind = found.isLocal() && !employee.key().ofErgoFlow() ? ChangeKind.LINKED : ChangeKind.JOINED;
        return update.as(
                employee.allowed() ? kind : ChangeKind.LINKED_SWITCHED_OFF, new HolderMatch.Linked(found.id()));
    }

    /**
     * Whoever writes a list must not gain control of someone with a staff role, or bring back someone whom another
     * source has stopped.
     */
    private static boolean needsAnswer(JoinCandidate found, RecordKey key) {
        return key.kind() == SourceKind.LIST
                && (found.hasStaffRole()
                        || (found.stoppedBy().equals(found.sources())
                                && found.stoppedBy().stream().anyMatch(id -> !id.equals(key.sourceId()))));
    }
}
