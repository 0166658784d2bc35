package dev.smartbox.testbed.rig;

import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One Keycloak for all tests, and a fresh realm for each test class. */
public final class KeycloakExtension implements BeforeAllCallback, AfterAllCallback {
    private ExtensionContext owner;
    private KeycloakServer server;
    private KeycloakRealm realm;

    public KeycloakServer server() {
        return server;
    }

    public KeycloakRealm realm() {
        return realm;
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        if (owner == null) {
            server = Needs.shared(context, KeycloakServer.class, KeycloakServer::runningOrNew);
            realm = server.newRealm();
            owner = context;
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (context.equals(owner)) {
            realm.close();
            owner = null;
        }
    }
}
