package dev.smartbox.hub.people;

import dev.smartbox.hub.base.audit.AuditSubject;
import dev.smartbox.hub.base.text.MadeUpAddress;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.StaffRole;
import dev.smartbox.program.Ids;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.wire.Role;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A SmartBox user. Their id never changes, whatever happens to their card.
 *
 * @param sources the ids of those that have a record of them
 * @param employeeNumber links the person to ErgoFlow, unless a list or a directory gives it; it is not itself a card
 * @param upstreamAllows always true for a person added by hand
 * @param doubt present while "same person?" is open for them
 */
public record Person(
        String id,
        TypedText email,
        TypedText name,
        Role role,
        Source source,
        List<String> sources,
        @Nullable CardNumber employeeNumber,
        boolean upstreamAllows,
        boolean blocked,
        PersonDates dates,
        @Nullable Doubt doubt) {

    /** The admin who signs in with the hub's own password. There is no Keycloak account for this one. */
    public static final Person LOCAL_ADMIN = new Person(
            "local-admin",
            new TypedText("admin@smartbox.local"),
            new TypedText("Local admin"),
            Role.ADMIN,
            Source.MANUAL,
            List.of(),
            null,
            true,
            false,
            PersonDates.UNLIMITED,
            null);

    /** Who decides a person's name, and whether they are allowed. */
    public enum Source {
        ERGOFLOW,
        LIST,
        LDAP,
        MANUAL,
        /** Nobody: a restore lost this person, and kiosks still had their swipes or their block. They are never active. */
        RESTORED;

        static Source of(RecordKey key) {
            return valueOf(key.kind().name());
        }

        /** Its employee numbers have nothing to do with those of ErgoFlow, or of any other source. */
        public boolean hasOwnNumbers() {
            return this == LIST || this == LDAP;
        }
    }

    /**
     * What the open questions mean for one person.
     *
     * @param earlierName that of the earlier person in one of them
     * @param stopped whether they may be someone who is blocked, or whose end date has passed
     */
    public record Doubt(TypedText earlierName, boolean stopped) {}

    /** Someone new, who has yet to be given the record with this key. */
    public static Person forRecord(RecordKey key, String name) {
        String id = Ids.next().toString();
        return new Person(
                id,
                key.ofErgoFlow() ? Emails.withoutNumber(id) : Emails.madeUp(id),
                new TypedText(name),
                Role.EMPLOYEE,
                Source.of(key),
                List.of(),
                null,
                false,
                false,
                PersonDates.UNLIMITED,
                null);
    }

    /** Someone whom a restore has lost. */
    static Person restored(String id, String name) {
        return new Person(
                id,
                Emails.madeUp(id),
                new TypedText(name),
                Role.EMPLOYEE,
                Source.RESTORED,
                List.of(),
                null,
                false,
                false,
                PersonDates.UNLIMITED,
                null);
    }

    /** The one definition of "active". The column {@code users.active} holds its result. */
    public boolean active() {
        return allowed() && !isBarred();
    }

    /** No source allows them, or their last day has passed. */
    public boolean hasLeft() {
        return !upstreamAllows || dates.phase() == PersonDates.Phase.OVER;
    }

    /** Whether both a source and their dates allow them. */
    public boolean allowed() {
        return upstreamAllows && dates.isCurrent();
    }

    public boolean stopped() {
        return doubt != null && doubt.stopped();
    }

    /** Blocked, or stopped by an open question. */
    public boolean isBarred() {
        return blocked || stopped();
    }

    public boolean identityInDoubt() {
        return doubt != null;
    }

    /** They came from a source, and their last record has gone to someone else. */
    public boolean hasLostNumber() {
        return isFromSource() && sources.isEmpty();
    }

    /** A source decides their name and number. */
    public boolean isFromSource() {
        return source != Source.MANUAL && source != Source.RESTORED;
    }

    public boolean isAdmin() {
        return active() && role == Role.ADMIN;
    }

    /** What they may do in the hub now, if anything. */
    public Optional<StaffRole> staffRole() {
        return StaffRole.of(role).filter(held -> active());
    }

    public boolean isLocalAdmin() {
        return id.equals(LOCAL_ADMIN.id);
    }

    /** What the forms that edit a person show. */
    public List<Object> editable() {
        return List.of(
                name,
                email,
                employeeNumber == null ? "" : employeeNumber.value(),
                role,
                Objects.toString(dates.from(), ""),
                Objects.toString(dates.until(), ""));
    }

    /**
     * Empty if the hub made the address up. A masked address hides that, so this also checks whether the person still
     * has a number from ErgoFlow.
     */
    public TypedText shownEmail() {
        return Emails.followsNumber(email) && (employeeNumber == null || source.hasOwnNumbers())
                ? TypedText.EMPTY
                : MadeUpAddress.leftOut(email);
    }

    /** An address may hold a card number, so only an admin is shown by address. All others are shown by name. */
    public Actor actor() {
        return new Actor(id, (role == Role.ADMIN && !shownEmail().isEmpty() ? email : name.masked()).value());
    }

    public AuditSubject subject() {
        return new AuditSubject(id, name.value());
    }

    /** This person with these records. The newest allowed one gives the name and the address; a typed address stays. */
    public Person holding(List<HeldRecord> records, Instant now) {
        HeldRecord leading = HeldRecord.leading(records, now).orElse(null);
        if (leading == null) {
            return source == Source.MANUAL ? this : withoutNumber();
        }
        CardNumber number = leading.number().orElse(null);
        return new Person(
                id,
                number != null && leading.key().ofErgoFlow() && Emails.followsNumber(email)
                        ? Emails.of(number, leading.writtenNumber())
                        : addressWithoutNumber(),
                leading.name().isEmpty() ? name : new TypedText(leading.name()),
                role,
                Source.of(leading.key()),
                records.stream()
                        .map(record -> record.key().sourceId())
                        .distinct()
                        .toList(),
                number,
                leading.allowsAt(now),
                blocked,
                dates,
                doubt);
    }

    private TypedText addressWithoutNumber() {
        return Emails.followsNumber(email) ? Emails.withoutNumber(id) : email;
    }

    Person withName(String other) {
        return new Person(
                id,
                email,
                new TypedText(other),
                role,
                source,
                sources,
                employeeNumber,
                upstreamAllows,
                blocked,
                dates,
                doubt);
    }

    public Person withoutNumber() {
        return new Person(
                id,
                addressWithoutNumber(),
                name,
                role,
                source,
                List.of(),
                null,
                source == Source.MANUAL,
                blocked,
                dates,
                doubt);
    }

    /** This person at that time, with the questions that are open then. */
    Person at(Instant now, @Nullable Doubt present) {
        return new Person(
                id,
                email,
                name,
                role,
                source,
                sources,
                employeeNumber,
                upstreamAllows,
                blocked,
                dates.at(now),
                present);
    }

    /** This person as the survivor of a merge, before the records of both are counted. */
    Person joinedBy(Person other) {
        if (source == Source.RESTORED && other.source != Source.RESTORED) {
            return new Person(
                    id,
                    email,
                    name,
                    other.role,
                    other.source,
                    other.sources,
                    other.employeeNumber,
                    other.upstreamAllows,
                    blocked || other.blocked,
                    other.dates,
                    doubt);
        }
        CardNumber number = employeeNumber == null && source == Source.MANUAL && !other.source.hasOwnNumbers()
                ? other.employeeNumber
                : employeeNumber;
        return new Person(
                id, email, name, role, source, sources, number, upstreamAllows, blocked || other.blocked, dates, doubt);
    }

    /** A right given now could end up with another person. */
    public void requireNoDoubt() {
        if (identityInDoubt()) {
            throw Refusal.conflict("identity_in_doubt");
        }
    }

    @Override
    public String toString() {
        return "Person[" + id + "]";
    }
}
