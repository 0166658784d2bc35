package dev.smartbox.provisioning.keycloak;

import com.nimbusds.jose.jwk.ECKey;
import dev.smartbox.protocol.wire.Role;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.representations.idm.RealmRepresentation;
import org.keycloak.representations.idm.RoleRepresentation;

/** Creates or mends the realm, its two roles and the hub's client. A second run keeps the secret. */
public final class RealmSetup implements AutoCloseable {
    private final URI url;
    private final Keycloak keycloak;

    /** Acts as an admin of the realm {@code master}. */
    public RealmSetup(URI url, String adminUser, String adminPassword) {
        this.url = url;
        keycloak = AdminClients.to(url, new RequestPacer(null))
                .realm("master")
                .clientId("admin-cli")
                .username(adminUser)
                .password(adminPassword)
                .build();
    }

    /**
     * Gives the settings for a hub.
     *
     * @param hubUrls the hub's addresses as browsers see them, added to those of earlier runs; loopback if there is none
     * @throws KeycloakFailure if Keycloak cannot be reached or refuses
     */
    public KeycloakSettings ensure(String realmName, String clientId, List<URI> hubUrls) {
        return KeycloakFailure.explaining(() -> {
            RealmResource realm = ensureRealm(realmName);
            List<RoleRepresentation> roles =
                    Account.ROLES.stream().map(role -> ensureRole(realm, role)).toList();
            String secret = new ClientSetup(realm, clientId).ensure(roles, hubUrls);
            return new KeycloakSettings(url, realmName, clientId, secret, null);
        });
    }

    /**
     * Adds what the trade of a kiosk's token needs. Keycloak never has the private key, so the result has one only if it
     * is new, or is the one that was passed in.
     *
     * @param known the key that the hub has now, if any
     * @throws KeycloakFailure.Refused if this Keycloak has no JWT authorization grant
     */
    public TradeSettings ensureTrade(KeycloakSettings hub, boolean newKey, @Nullable ECKey known) {
        return KeycloakFailure.explaining(() -> new TradeSetup(keycloak.realm(hub.realm()), hub).ensure(newKey, known));
    }

    private RealmResource ensureRealm(String name) {
        RealmResource realm = keycloak.realm(name);
        Optional<RealmRepresentation> present = KeycloakLookup.of(realm::toRepresentation);
        // An update sends the whole realm back, because Keycloak resets some settings that are left out.
        RealmRepresentation wanted = present.orElseGet(RealmRepresentation::new);
        wanted.setRealm(name);
        wanted.setEnabled(true);
        wanted.setLoginWithEmailAllowed(true);
        wanted.setDuplicateEmailsAllowed(false);

        if (present.isPresent()) {
            realm.update(wanted);
        } else {
            wanted.setDisplayName("SmartBox");
            wanted.setBruteForceProtected(true);
            wanted.setPasswordPolicy("length(12)");
            wanted.setInternationalizationEnabled(true);
            wanted.setSupportedLocales(Set.of("pl", "en"));
            wanted.setDefaultLocale("pl");
            keycloak.realms().create(wanted);
            // The rights over a new realm come only with a new token.
            keycloak.tokenManager().grantToken();
        }
        return realm;
    }

    private static RoleRepresentation ensureRole(RealmResource realm, Role role) {
        Supplier<RoleRepresentation> read = realm.roles().get(role.name())::toRepresentation;
        return KeycloakLookup.of(read).orElseGet(() -> {
            realm.roles().create(new RoleRepresentation(role.name(), "Given and taken by the SmartBox hub", false));
            return read.get();
        });
    }

    @Override
    public void close() {
        keycloak.close();
    }
}
