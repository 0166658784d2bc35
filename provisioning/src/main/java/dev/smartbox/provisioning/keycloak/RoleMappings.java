package dev.smartbox.provisioning.keycloak;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Role;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.admin.client.resource.RoleScopeResource;
import org.keycloak.representations.idm.RoleRepresentation;

/** Gives and takes SmartBox's two realm roles, and leaves every other role alone. */
final class RoleMappings {
    private final RealmResource realm;
    private final Map<Role, RoleRepresentation> known = new ConcurrentHashMap<>();

    RoleMappings(RealmResource realm) {
        this.realm = realm;
    }

    Set<Role> of(String accountId) {
        Set<String> names = mappings(accountId).listAll().stream()
                .map(RoleRepresentation::getName)
                .collect(toSet());
        return Account.ROLES.stream()
                .filter(role -> names.contains(role.name()))
                .collect(toSet());
    }

    /** Also through a group or a composite role. */
    boolean isAdmin(String accountId) {
        return mappings(accountId).listEffective().stream()
                .anyMatch(role -> role.getName().equals(Role.ADMIN.name()));
    }

    void change(String accountId, Set<Role> from, Set<Role> to) {
        try {
            difference(from, to).ifPresent(mappings(accountId)::remove);
            difference(to, from).ifPresent(mappings(accountId)::add);
        } catch (RuntimeException e) {
            // A role that was deleted and made again has another id.
            known.clear();
            throw e;
        }
    }

    private Optional<List<RoleRepresentation>> difference(Set<Role> these, Set<Role> without) {
        List<RoleRepresentation> roles = these.stream()
                .filter(role -> !without.contains(role))
                .map(role -> known.computeIfAbsent(role, this::lookUp))
                .toList();
        return roles.isEmpty() ? Optional.empty() : Optional.of(roles);
    }

    private RoleRepresentation lookUp(Role role) {
        return KeycloakLookup.of(realm.roles().get(role.name())::toRepresentation)
                .orElseThrow(() -> new KeycloakFailure.Refused(Message.of("kc.no-role", role)));
    }

    private RoleScopeResource mappings(String accountId) {
        return realm.users().get(accountId).roles().realmLevel();
    }
}
