package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.StaffRole;
import dev.smartbox.program.Ids;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.wire.Role;
import dev.smartbox.provisioning.plan.Names;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A new person, or a change to one. A null leaves its field alone.
 *
 * @param employeeNumber empty text clears it
 */
public record PersonChange(
        @Nullable String email,
        @Nullable String name,
        @Nullable Role role,
        @Nullable String employeeNumber,
        @Nullable Boolean blocked,
        @Nullable NewTime validFrom,
        @Nullable NewTime validUntil) {

    public static PersonChange block(boolean blocked) {
        return new PersonChange(null, null, null, null, blocked, null, null);
    }

    public static PersonChange dates(NewTime from, NewTime until) {
        return new PersonChange(null, null, null, null, null, from, until);
    }

    public Person newPerson() {
        String id = Ids.next().toString();
        String checkedName = Input.text("name", requireNonNullElse(name, ""), Names.MAX_LENGTH);
        return applyTo(new Person(
                id,
                Emails.madeUp(id),
                new TypedText(checkedName),
                Role.EMPLOYEE,
                Person.Source.MANUAL,
                List.of(),
                null,
                true,
                false,
                PersonDates.UNLIMITED,
                null));
    }

    public Person applyTo(Person old) {
        if (role == Role.VISITOR) {
            throw Refusal.invalid("bad_role");
        }
        if (role != null && role != old.role() && StaffRole.of(role).isPresent()) {
            old.requireNoDoubt();
        }

        Person changed = new Person(
                old.id(),
                email == null || email.equalsIgnoreCase(old.email().value()) ? old.email() : Emails.typed(email),
                name == null || name.equals(old.name().value())
                        ? old.name()
                        : new TypedText(Input.text("name", name, Names.MAX_LENGTH)),
                requireNonNullElse(role, old.role()),
                old.source(),
                old.sources(),
                employeeNumber == null ? old.employeeNumber() : number(employeeNumber, old.employeeNumber()),
                old.upstreamAllows(),
                requireNonNullElse(blocked, old.blocked()),
                old.dates()
                        .with(
                                NewTime.applied(validFrom, old.dates().from()),
                                NewTime.applied(validUntil, old.dates().until())),
                old.doubt());

        boolean sameKeys =
                changed.email().equals(old.email()) && Objects.equals(changed.employeeNumber(), old.employeeNumber());
        if (old.isLocalAdmin()
                && !(sameKeys && changed.isAdmin() && changed.dates().equals(old.dates()))) {
            throw Refusal.conflict("last_admin");
        }
        if (old.source() == Person.Source.RESTORED && !sameKeys) {
            throw Refusal.conflict("restored_person");
        }
        if (old.source() == Person.Source.ERGOFLOW
                && !(sameKeys && changed.name().equals(old.name()))) {
            throw Refusal.conflict("owned_by_ergoflow");
        }
        if (old.source().hasOwnNumbers()
                && !(Objects.equals(changed.employeeNumber(), old.employeeNumber())
                        && changed.name().equals(old.name()))) {
            throw Refusal.conflict("owned_by_source");
        }
        return changed;
    }

    /** A number that is sent back unchanged is not cleaned. Cleaning could change one that release 1.0.0 stored. */
    private static @Nullable CardNumber number(String text, @Nullable CardNumber old) {
        if (CardNumber.parse(text).filter(sent -> sent.equals(old)).isPresent()) {
            return old;
        }
        return text.isBlank() ? null : Refusal.unlessValid("bad_number", () -> CardNumber.cleaned(text));
    }

    @Override
    public String toString() {
        return "PersonChange[hidden]";
    }
}
