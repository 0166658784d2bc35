package dev.smartbox.hub.people;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.text.WrittenNumber;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.Role;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A single person in the API, with cards and groups. */
public record PersonView(@JsonUnwrapped Listed person, List<Credential> credentials, List<String> groups) {

    /** What a list shows of a person. */
    public record Listed(
            String id,
            TypedText email,
            TypedText name,
            Role role,
            Person.Source source,
            List<String> sources,
            @Nullable WrittenNumber employeeNumber,
            boolean active,
            boolean blocked,
            boolean identityInDoubt,
            @Nullable TypedText formerName,
            @Nullable Instant validFrom,
            @Nullable Instant validUntil) {}

    public record Credential(
            String id,
            String type,
            TypedText label,
            boolean extra,
            boolean blocked,
            @Nullable Instant validUntil) {
        static Credential of(Card card) {
            return new Credential(
                    card.id(), FeedCredential.RFID, card.label(), card.extra(), card.blocked(), card.validUntil());
        }
    }

    public static PersonView inFull(People.Details details) {
        return of(inList(details.overview()), details);
    }

    /** For the person themselves. The name in an open question may be someone else's, so it is left out. */
    public static PersonView ownData(People.Details details) {
        return of(listed(details.overview(), null), details);
    }

    private static PersonView of(Listed person, People.Details details) {
        return new PersonView(
                person, details.cards().stream().map(Credential::of).toList(), details.groups());
    }

    public static Listed inList(PersonOverview overview) {
        Person.Doubt doubt = overview.stored().doubt();
        return listed(overview, doubt == null ? null : doubt.earlierName());
    }

    private static Listed listed(PersonOverview overview, @Nullable TypedText formerName) {
        Person person = overview.stored();
        return new Listed(
                person.id(),
                person.email(),
                person.name(),
                person.role(),
                person.source(),
                person.sources(),
                person.employeeNumber() == null ? null : overview.number(),
                person.active(),
                person.blocked(),
                person.identityInDoubt(),
                formerName,
                person.dates().from(),
                person.dates().until());
    }
}
