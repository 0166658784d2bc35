package dev.smartbox.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.provisioning.keycloak.KeycloakSettings;
import dev.smartbox.provisioning.keycloak.RealmSetup;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.admin.client.resource.UserResource;
import org.keycloak.representations.idm.CredentialRepresentation;
import org.keycloak.representations.idm.RoleRepresentation;
import org.keycloak.representations.idm.UserRepresentation;

/** A realm as {@code hub keycloak-setup} leaves it, seen by Keycloak's own admin. Closing deletes it. */
public final class KeycloakRealm implements AutoCloseable {
    private final KeycloakSettings settings;
    private final Keycloak keycloak;

    KeycloakRealm(KeycloakServer server, String name) {
        try (RealmSetup setup = new RealmSetup(server.url(), KeycloakServer.ADMIN_USER, server.adminPassword())) {
            settings = setup.ensure(name, KeycloakSettings.DEFAULT_CLIENT_ID, List.of());
        }
        keycloak = Keycloak.getInstance(
                server.url().toString(), "master", KeycloakServer.ADMIN_USER, server.adminPassword(), "admin-cli");
    }

    public KeycloakSettings settings() {
        return settings;
    }

    /** The settings for a hub that reaches this realm through the link. */
    public KeycloakSettings settings(NetworkLink link) {
        return new KeycloakSettings(link.url(), settings.realm(), settings.clientId(), settings.clientSecret(), null);
    }

    /** The variables that lead a hub to this realm. */
    public Map<String, String> environment() {
        return settings.environment();
    }

    public RealmResource admin() {
        return keycloak.realm(settings.realm());
    }

    public List<UserRepresentation> accounts() {
        return admin().users().list(0, Integer.MAX_VALUE);
    }

    public Optional<UserRepresentation> find(String email) {
        return admin().users().searchByEmail(email, true).stream().findFirst();
    }

    public UserResource account(String email) {
        return admin().users().get(find(email).orElseThrow().getId());
    }

    /** The account's realm roles, without the one that Keycloak gives to all. */
    public List<String> roles(String email) {
        return account(email).roles().realmLevel().listAll().stream()
                .map(RoleRepresentation::getName)
                .filter(role -> !role.startsWith("default-roles-"))
                .sorted()
                .toList();
    }

    public void giveRole(String email, String role) {
        account(email)
                .roles()
                .realmLevel()
                .add(List.of(admin().roles().get(role).toRepresentation()));
    }

    /** Makes an enabled account by hand, as an admin would in Keycloak's console. */
    public UserResource addAccount(String username, String email) {
        UserRepresentation user = new UserRepresentation();
        user.setUsername(username);
        user.setEmail(email);
        user.setFirstName("Made");
        user.setLastName("By Hand");
        user.setEnabled(true);
        admin().users().create(user).close();
        return account(email);
    }

    public void setPassword(String email, String password) {
        CredentialRepresentation credential = new CredentialRepresentation();
        credential.setType(CredentialRepresentation.PASSWORD);
        credential.setValue(password);
        credential.setTemporary(false);
        account(email).resetPassword(credential);
    }

    /** Asks for tokens as a script would; a success has {@code access_token}. */
    public static HttpReply signIn(KeycloakSettings realm, String email, String password) {
        String form = "grant_type=password&client_id=%s&client_secret=%s&username=%s&password=%s"
                .formatted(
                        realm.clientId(),
                        realm.clientSecret(),
                        URLEncoder.encode(email, UTF_8),
                        URLEncoder.encode(password, UTF_8));
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(realm.realmUrl() + "/protocol/openid-connect/token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form));
        try (HttpClient http = HttpClient.newHttpClient()) {
            return HttpReply.to(request, http);
        }
    }

    @Override
    public void close() {
        try (keycloak) {
            admin().remove();
        }
    }
}
