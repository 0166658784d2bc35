package dev.smartbox.provisioning.keycloak;

import static dev.smartbox.provisioning.keycloak.KeycloakFailure.explaining;

import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Role;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keycloak.OAuth2Constants;
import org.keycloak.admin.client.CreatedResponseUtil;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.admin.client.resource.UserResource;
import org.keycloak.representations.idm.CredentialRepresentation;
import org.keycloak.representations.idm.FederatedIdentityRepresentation;
import org.keycloak.representations.idm.UserRepresentation;

/**
 * The realm's accounts, as the hub's service account reaches them. Every method may be repeated after a crash, may be
 * called from several threads, and fails only with a {@link KeycloakFailure}.
 */
public final class Realm implements AutoCloseable {
    private final KeycloakSettings settings;
    private final RequestPacer pace;
    private final Keycloak keycloak;
    private final RealmResource realm;
    private final RoleMappings roles;

    /** Sends nothing yet, so it works while Keycloak is down. */
    public Realm(KeycloakSettings settings) {
        this.settings = settings;
        pace = new RequestPacer(settings.maxRps());
        keycloak = AdminClients.to(settings.url(), pace)
                .realm(settings.realm())
                .grantType(OAuth2Constants.CLIENT_CREDENTIALS)
                .clientId(settings.clientId())
                .clientSecret(settings.clientSecret())
                .build();
        realm = keycloak.realm(settings.realm());
        roles = new RoleMappings(realm);
    }

    public KeycloakSettings settings() {
        return settings;
    }

    /** For whatever else calls this Keycloak, so that one cap covers all. */
    public RequestPacer pace() {
        return pace;
    }

    /**
     * Makes an account and gives its id, or nothing if its address or username is taken. That costs two requests, because
     * nothing is looked for first.
     */
    public Optional<String> add(String username, Account wanted) {
        return explaining(() -> create(username, wanted));
    }

    private Optional<String> create(String username, Account wanted) {
        UserRepresentation user = new UserRepresentation();
        user.setUsername(username);
        user.setEnabled(wanted.enabled());
        // These addresses have no mailbox, so a request to verify one could never be met.
        user.setEmailVerified(true);
        wanted.profile().writeTo(user);

        String id;
        try (Response reply = realm.users().create(user)) {
            if (reply.getStatus() == Response.Status.CONFLICT.getStatusCode()) {
                return Optional.empty();
            }
            if (reply.getStatus() != Response.Status.CREATED.getStatusCode()) {
                throw KeycloakFailure.of(reply);
            }
            id = CreatedResponseUtil.getCreatedId(reply);
        }
        roles.change(id, Set.of(), wanted.roles());
        return Optional.of(id);
    }

    /** The account with exactly this address. */
    public Optional<FoundAccount> withAddress(String email) {
        return explaining(() -> realm.users().searchByEmail(email, true).stream()
                .filter(user -> email.equalsIgnoreCase(user.getEmail()))
                .map(FoundAccount::of)
                .findFirst());
    }

    public Optional<FoundAccount> withUsername(String username) {
        return explaining(() -> realm.users().searchByUsername(username, true).stream()
                .filter(user -> username.equalsIgnoreCase(user.getUsername()))
                .map(FoundAccount::of)
                .findFirst());
    }

    /** Makes the account as wanted and keeps all else in it. Disabling ends its sessions. False if it is gone. */
    public boolean update(String id, Account wanted) {
        return explaining(() -> {
            Optional<UserRepresentation> found = KeycloakLookup.of(user(id)::toRepresentation);
            if (found.isPresent()) {
                if (wanted.enabled()) {
                    keepEnabled(found.get(), wanted);
                } else {
                    disable(found.get(), wanted);
                }
            }
            return found.isPresent();
        });
    }

    /** Roles come first, so that a demotion holds even if Keycloak refuses the rest. */
    private void keepEnabled(UserRepresentation user, Account wanted) {
        Set<Role> present = roles.of(user.getId());
        roles.change(user.getId(), present, wanted.roles());
        if (!wanted.roles().containsAll(present)) {
            user(user.getId()).logout();
        }
        if (!user.isEnabled() || !AccountProfile.of(user).equals(wanted.profile())) {
            write(user, wanted.profile(), true);
        }
    }

    /**
     * Writes even to an account that reads as disabled, as one does for a while after wrong passwords. Keycloak checks
     * the whole profile on each write, so the clean names go along, in place of any that it would refuse.
     */
    private void disable(UserRepresentation user, Account wanted) {
        AccountProfile clean = wanted.profile();
        AccountProfile present = AccountProfile.of(user);
        try {
            // Another user store may be read-only, and its data is not the hub's to change.
            write(user, FoundAccount.of(user).fromOtherStore() ? present : clean, false);
        } catch (KeycloakFailure.Refused addressTaken) {
            write(user, new AccountProfile(present.email(), clean.firstName(), clean.lastName()), false);
        } finally {
            user(user.getId()).logout();
        }
        roles.change(user.getId(), roles.of(user.getId()), wanted.roles());
    }

    private void write(UserRepresentation user, AccountProfile profile, boolean enabled) {
        profile.writeTo(user);
        user.setEnabled(enabled);
        perform(() -> user(user.getId()).update(user));
    }

    /** Sets a password that must be changed at the first sign-in, and ends the sessions of the old one. */
    public void setTemporaryPassword(String id, String password) {
        CredentialRepresentation credential = new CredentialRepresentation();
        credential.setType(CredentialRepresentation.PASSWORD);
        credential.setValue(password);
        credential.setTemporary(true);
        perform(() -> {
            user(id).resetPassword(credential);
            user(id).logout();
        });
    }

    /** Whether the account exists, is enabled and has the role ADMIN at this moment. */
    public boolean isAdmin(String id) {
        return explaining(
                () -> KeycloakLookup.of(() -> user(id).toRepresentation().isEnabled() && roles.isAdmin(id))
                        .orElse(false));
    }

    /** Lets the identity provider sign the account in. The link's id is the account's own, so no other account can have it. */
    void link(String id, String provider) {
        FederatedIdentityRepresentation link = new FederatedIdentityRepresentation();
        link.setIdentityProvider(provider);
        link.setUserId(id);
        link.setUserName(id);
        perform(() -> {
            try (Response reply = user(id).addFederatedIdentity(provider, link)) {
                if (reply.getStatusInfo().getFamily() != Response.Status.Family.SUCCESSFUL
                        && reply.getStatus() != Response.Status.CONFLICT.getStatusCode()) {
                    throw KeycloakFailure.of(reply);
                }
            }
        });
    }

    /** Keycloak takes attributes only with the whole profile. The flag is left out, so this never undoes a disabling. */
    void setAttribute(String id, String name, String value) {
        perform(() -> {
            UserRepresentation user = user(id).toRepresentation();
            if (!value.equals(user.firstAttribute(name))) {
                user.singleAttribute(name, value);
                user.setEnabled(null);
                user.setRequiredActions(null);
                user(id).update(user);
            }
        });
    }

    /** Ends one of Keycloak's own sessions, if it is still there. */
    public void endSession(String sessionId) {
        perform(() -> KeycloakLookup.of(() -> {
            realm.deleteSession(sessionId, false);
            return sessionId;
        }));
    }

    /** An account from another user store is disabled and then refused: deleting it could delete the directory's entry. */
    public void delete(String id) {
        perform(() -> KeycloakLookup.of(user(id)::toRepresentation).ifPresent(present -> {
            if (FoundAccount.of(present).fromOtherStore()) {
                disable(present, new Account(AccountProfile.of(present), false, Set.of()));
                throw new KeycloakFailure.Refused(Message.of("identity.not-deleted"));
            }
            user(id).remove();
        }));
    }

    /** Every account by its id. One that is added or removed meanwhile may hide another from the pages. */
    public Map<String, Account> survey() {
        return explaining(() -> RealmSurvey.of(realm));
    }

    private UserResource user(String id) {
        return realm.users().get(id);
    }

    private static void perform(Runnable calls) {
        explaining(() -> {
            calls.run();
            return true;
        });
    }

    @Override
    public void close() {
        keycloak.close();
    }
}
