package dev.smartbox.hub.people;

import dev.smartbox.hub.audit.AuditSubject;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.wire.Role;
import dev.smartbox.provisioning.plan.Employee;
import dev.smartbox.provisioning.plan.Names;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A SmartBox user.
 *
 * @param role as given; see {@link #effectiveRole()}
 * @param employeeNumber links the person to ErgoFlow; it is not itself a card
 * @param upstreamAllows always true for a person added by hand
 * @param doubtedName while the card may have changed hands, the name that the person's rights were given under
 */
public record Person(
        String id,
        String email,
        String name,
        Role role,
        Source source,
        @Nullable CardNumber employeeNumber,
        boolean upstreamAllows,
        boolean blocked,
        @Nullable String doubtedName) {

    /** The admin who signs in with the hub's own password. There is no Keycloak account for this one. */
    public static final Person LOCAL_ADMIN = new Person(
            "local-admin", "admin@smartbox.local", "Local admin", Role.ADMIN, Source.MANUAL, null, true, false, null);

    /** Who owns a person's name and standing. */
    public enum Source {
        ERGOFLOW,
        MANUAL
    }

    static Person from(Employee employee) {
        return new Person(
                UUID.randomUUID().toString(),
                Emails.of(employee.number(), employee.writtenNumber()),
                employee.name(),
                Role.EMPLOYEE,
                Source.ERGOFLOW,
                employee.number(),
                true,
                false,
                null);
    }

    /** Someone whose card has gone to another person. They are kept for their history alone. */
    public static Person formerHolder(String name) {
        String id = UUID.randomUUID().toString();
        return new Person(id, Emails.madeUp(id), name, Role.EMPLOYEE, Source.MANUAL, null, true, true, null);
    }

    public boolean active() {
        return upstreamAllows && !blocked;
    }

    public boolean identityInDoubt() {
        return doubtedName != null;
    }

    /** A doubt suspends the role {@code ADMIN}. */
    public Role effectiveRole() {
        return identityInDoubt() ? Role.EMPLOYEE : role;
    }

    public boolean isAdmin() {
        return active() && effectiveRole() == Role.ADMIN;
    }

    public boolean isLocalAdmin() {
        return id.equals(LOCAL_ADMIN.id);
    }

    public Actor actor() {
        return new Actor(id, email);
    }

    public AuditSubject subject() {
        return new AuditSubject(id, name);
    }

    /** This person as ErgoFlow now lists them. Another name raises a doubt; role and block are not ErgoFlow's to change. */
    Person following(Employee employee) {
        String doubt = doubtedName == null && Names.suggestAnotherPerson(name, employee.name()) ? name : doubtedName;
        return new Person(
                id,
                email,
                employee.name().isEmpty() ? name : employee.name(),
                role,
                Source.ERGOFLOW,
                employee.number(),
                employee.allowed(),
                blocked,
                doubt);
    }

    Person left() {
        return new Person(id, email, name, role, source, employeeNumber, false, blocked, doubtedName);
    }

    Person confirmed() {
        return new Person(id, email, name, role, source, employeeNumber, upstreamAllows, blocked, null);
    }

    /** The card's new holder, who has neither the role of the old one nor their own address. */
    Person succeeded(String address) {
        return new Person(id, address, name, Role.EMPLOYEE, source, employeeNumber, upstreamAllows, blocked, null);
    }

    /** A right given now would be suspended, and then taken for the former holder's. */
    void requireNoDoubt() {
        if (identityInDoubt()) {
            throw Refusal.conflict("identity_in_doubt");
        }
    }

    @Override
    public String toString() {
        return "Person[" + id + "]";
    }
}
