package dev.smartbox.provisioning.keycloak;

import dev.smartbox.protocol.wire.Role;
import java.util.List;
import java.util.Set;

/** What the hub owns of a Keycloak account. Of all the account's roles, these are only SmartBox's two. */
public record Account(AccountProfile profile, boolean enabled, Set<Role> roles) {
    static final List<Role> ROLES = List.of(Role.EMPLOYEE, Role.ADMIN);

    /** An admin is an employee too. */
    public static Account of(String email, String name, Role role, boolean enabled) {
        Set<Role> roles = role == Role.ADMIN ? Set.copyOf(ROLES) : Set.of(Role.EMPLOYEE);
        return new Account(AccountProfile.of(email, name), enabled, roles);
    }

    public Account withAddress(String email) {
        return new Account(new AccountProfile(email, profile.firstName(), profile.lastName()), enabled, roles);
    }
}
