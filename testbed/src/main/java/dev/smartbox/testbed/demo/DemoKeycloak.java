package dev.smartbox.testbed.demo;

import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.Role;
import dev.smartbox.provisioning.keycloak.KeycloakSettings;
import dev.smartbox.provisioning.keycloak.RealmSetup;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.KeycloakServer;
import dev.smartbox.rig.Loopback;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.representations.idm.ClientRepresentation;
import org.keycloak.representations.idm.CredentialRepresentation;
import org.keycloak.representations.idm.UserRepresentation;

/** The demo's Keycloak. Its address and the hub's secret are chosen first, so that the hub need not wait for it. */
final class DemoKeycloak {
    private static final String ADMIN_EMAIL = "keycloak-admin@example.test";

    private final Path data;
    private final KeycloakSettings settings = new KeycloakSettings(
            Loopback.url(Loopback.freePort()),
            KeycloakSettings.DEFAULT_REALM,
            KeycloakSettings.DEFAULT_CLIENT_ID,
            UUID.randomUUID().toString(),
            null);

    DemoKeycloak(Path data) {
        this.data = data;
    }

    Map<String, String> hubSettings() {
        return settings.environment();
    }

    /** The server lives until the {@link Workspace} closes. */
    void startInBackground(DemoFactory factory, PrintWriter out, BooleanSupplier ending) {
        out.println("Keycloak is starting in the background, after a download on the first run. Cards work meanwhile.");
        Thread.ofPlatform().daemon().name("keycloak").start(() -> {
            try {
                KeycloakServer server =
                        KeycloakServer.start(Build.QUICK_START, settings.url().getPort(), data);
                setUp(server, factory.adminPassword());
                out.printf(
                        "%nKeycloak is up. Sign in to the hub through it as %s, with the same password.%n"
                                + "Its console is at %s/admin/ (%s, %s).%n",
                        ADMIN_EMAIL, server.url(), KeycloakServer.ADMIN_USER, server.adminPassword());
            } catch (RuntimeException failure) {
                if (!ending.getAsBoolean()) {
                    out.println(
                            "\nKeycloak did not start, and the demo goes on without it: " + Failure.causeOf(failure));
                }
            }
        });
    }

    private void setUp(KeycloakServer server, String password) {
        try (RealmSetup setup = new RealmSetup(server.url(), KeycloakServer.ADMIN_USER, server.adminPassword())) {
            setup.ensure(settings.realm(), settings.clientId(), List.of());
        }
        try (Keycloak keycloak = Keycloak.getInstance(
                server.url().toString(), "master", KeycloakServer.ADMIN_USER, server.adminPassword(), "admin-cli")) {
            RealmResource realm = keycloak.realm(settings.realm());
            addAdmin(realm, password);

            ClientRepresentation client =
                    realm.clients().findByClientId(settings.clientId()).getFirst();
            client.setSecret(settings.clientSecret());
            realm.clients().get(client.getId()).update(client);
        }
    }

    private static void addAdmin(RealmResource realm, String password) {
        CredentialRepresentation credential = new CredentialRepresentation();
        credential.setType(CredentialRepresentation.PASSWORD);
        credential.setValue(password);

        UserRepresentation admin = new UserRepresentation();
        admin.setUsername(ADMIN_EMAIL);
        admin.setEmail(ADMIN_EMAIL);
        admin.setFirstName("Demo");
        admin.setLastName("Admin");
        admin.setEnabled(true);
        admin.setCredentials(List.of(credential));
        realm.users().create(admin).close();

        String id = realm.users().searchByEmail(ADMIN_EMAIL, true).getFirst().getId();
        realm.users()
                .get(id)
                .roles()
                .realmLevel()
                .add(List.of(realm.roles().get(Role.ADMIN.name()).toRepresentation()));
    }
}
