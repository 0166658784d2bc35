package dev.smartbox.hub.privacy;

import dev.smartbox.hub.mirror.MirrorUser;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.card.CardNumber;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Someone whom a request is about. One added by hand has no mirror row, and one whom ErgoFlow never allowed has no user.
 */
public record DataSubject(@Nullable Person person, @Nullable MirrorUser mirrored) {
    /** Their number, if ErgoFlow has ever listed them. */
    Optional<CardNumber> number() {
        return Optional.ofNullable(mirrored).map(row -> new CardNumber(row.userNumber()));
    }

    /** Refuses if the next sync would bring them back, or the guard still keeps their card working. */
    void requireErasable() {
        if (person != null && person.isLocalAdmin()) {
            throw Refusal.conflict("local_admin_stays");
        }
        if (mirrored != null && mirrored.listed()) {
            throw Refusal.conflict("still_listed");
        }
        if (mirrored != null && mirrored.standing().isActive()) {
            throw Refusal.conflict("still_held");
        }
    }
}
