package dev.smartbox.provisioning.keycloak;

import org.keycloak.representations.idm.UserRepresentation;

/**
 * An account that is already in the realm.
 *
 * @param fromOtherStore whether it comes from LDAP or another user store
 */
public record FoundAccount(String id, String username, boolean fromOtherStore) {
    /** Keycloak begins the id of an account that it does not import with "f:". */
    static FoundAccount of(UserRepresentation user) {
        return new FoundAccount(
                user.getId(),
                user.getUsername(),
                user.getFederationLink() != null || user.getId().startsWith("f:"));
    }

    @Override
    public String toString() {
        return "FoundAccount[" + id + "]";
    }
}
