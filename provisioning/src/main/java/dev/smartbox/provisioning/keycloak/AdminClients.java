package dev.smartbox.provisioning.keycloak;

import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.ClientRequestFilter;
import java.net.URI;
import java.util.concurrent.TimeUnit;
import org.keycloak.admin.client.JacksonProvider;
import org.keycloak.admin.client.KeycloakBuilder;
import org.keycloak.admin.client.spi.ResteasyClientClassicProvider;

/** Admin clients that time out, and whose every request, also one for a token, waits for its turn. */
final class AdminClients {
    static final int CONNECTIONS = 8;

    private static final int CONNECT_SECONDS = 5;
    private static final int READ_SECONDS = 30;

    private AdminClients() {}

    static KeycloakBuilder to(URI url, RequestPacer pace) {
        return KeycloakBuilder.builder().serverUrl(url.toString()).resteasyClient(http(pace));
    }

    static Client http(RequestPacer pace) {
        ClientRequestFilter paced = request -> pace.awaitTurn();
        ClientBuilder http = ResteasyClientClassicProvider.createClientBuilder()
                .connectionPoolSize(CONNECTIONS)
                .maxPooledPerRoute(CONNECTIONS)
                .connectionCheckoutTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                .connectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                .readTimeout(READ_SECONDS, TimeUnit.SECONDS)
                .disableAutomaticRetries()
                .register(JacksonProvider.class, 100)
                .register(paced);
        return http.build();
    }
}
