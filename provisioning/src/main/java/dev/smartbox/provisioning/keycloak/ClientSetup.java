package dev.smartbox.provisioning.keycloak;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.protocol.text.Message;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.keycloak.admin.client.resource.ClientResource;
import org.keycloak.admin.client.resource.ProtocolMappersResource;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.admin.client.resource.RoleScopeResource;
import org.keycloak.representations.idm.ClientRepresentation;
import org.keycloak.representations.idm.ProtocolMapperRepresentation;
import org.keycloak.representations.idm.RoleRepresentation;

/** The hub's one confidential client: admins sign in through it, and its service account keeps the accounts. */
final class ClientSetup {
    private static final Set<String> RIGHTS = Set.of("manage-users", "view-realm");

    /** Keycloak accepts any port on these. */
    private static final List<URI> LOOPBACK = List.of(URI.create("http://127.0.0.1"), URI.create("http://localhost"));

    private final RealmResource realm;
    private final String clientId;

    ClientSetup(RealmResource realm, String clientId) {
        this.realm = realm;
        this.clientId = clientId;
    }

    /** Gives the client's secret. */
    String ensure(List<RoleRepresentation> roles, List<URI> hubUrls) {
        ClientResource client = ensureClient(hubUrls);
        client.getScopeMappings().realmLevel().add(roles);
        ensureRights(client);

        // Helidon reads roles from the claim "groups", and checks the audience.
        ensureMapper(
                client,
                "smartbox-roles",
                "oidc-usermodel-realm-role-mapper",
                Map.of("claim.name", "groups", "multivalued", "true", "access.token.claim", "true"));
        ensureMapper(
                client,
                "smartbox-audience",
                "oidc-audience-mapper",
                Map.of("included.client.audience", clientId, "access.token.claim", "true"));

        return secretOf(client);
    }

    static String secretOf(ClientResource client) {
        String secret = client.getSecret().getValue();
        return secret == null ? client.generateNewSecret().getValue() : secret;
    }

    private ClientResource ensureClient(List<URI> hubUrls) {
        ClientRepresentation client = find(clientId).orElseGet(ClientRepresentation::new);
        client.setClientId(clientId);
        client.setName("SmartBox");
        client.setEnabled(true);
        client.setPublicClient(false);
        client.setBearerOnly(false);
        client.setClientAuthenticatorType("client-secret");
        client.setServiceAccountsEnabled(true);
        client.setStandardFlowEnabled(true);
        client.setDirectAccessGrantsEnabled(true);
        client.setImplicitFlowEnabled(false);
        client.setFullScopeAllowed(false);

        Set<String> callbacks = new TreeSet<>(requireNonNullElse(client.getRedirectUris(), List.of()));
        (hubUrls.isEmpty() && callbacks.isEmpty() ? LOOPBACK : hubUrls)
                .forEach(hub -> callbacks.add(hub + SignInPaths.CALLBACK));
        client.setRedirectUris(List.copyOf(callbacks));

        return save(realm, client);
    }

    static ClientResource save(RealmResource realm, ClientRepresentation client) {
        if (client.getId() == null) {
            client.setId(UUID.randomUUID().toString());
            requireCreated(realm.clients().create(client));
        } else {
            realm.clients().get(client.getId()).update(client);
        }
        return realm.clients().get(client.getId());
    }

    /** The service account gets these rights over the realm, and loses any other. */
    private void ensureRights(ClientResource client) {
        String management = find("realm-management")
                .orElseThrow(() -> new KeycloakFailure.Refused(Message.of("kc.master-realm")))
                .getId();
        List<RoleRepresentation> rights = realm.clients().get(management).roles().list().stream()
                .filter(role -> RIGHTS.contains(role.getName()))
                .toList();

        RoleScopeResource granted = realm.users()
                .get(client.getServiceAccountUser().getId())
                .roles()
                .clientLevel(management);
        granted.remove(granted.listAll().stream()
                .filter(role -> !RIGHTS.contains(role.getName()))
                .toList());
        granted.add(rights);
        client.getScopeMappings().clientLevel(management).add(rights);
    }

    static void ensureMapper(ClientResource client, String name, String type, Map<String, String> config) {
        ProtocolMappersResource mappers = client.getProtocolMappers();
        Optional<ProtocolMapperRepresentation> present = mappers.getMappers().stream()
                .filter(mapper -> mapper.getName().equals(name))
                .findFirst();

        ProtocolMapperRepresentation mapper = present.orElseGet(ProtocolMapperRepresentation::new);
        mapper.setName(name);
        mapper.setProtocol("openid-connect");
        mapper.setProtocolMapper(type);
        mapper.setConfig(config);
        if (present.isPresent()) {
            mappers.update(mapper.getId(), mapper);
        } else {
            requireCreated(mappers.createMapper(mapper));
        }
    }

    private Optional<ClientRepresentation> find(String name) {
        return realm.clients().findByClientId(name).stream().findFirst();
    }

    static void requireCreated(Response reply) {
        try (reply) {
            if (reply.getStatus() != Response.Status.CREATED.getStatusCode()) {
                throw KeycloakFailure.of(reply);
            }
        }
    }
}
