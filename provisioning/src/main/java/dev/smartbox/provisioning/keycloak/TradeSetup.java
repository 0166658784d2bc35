package dev.smartbox.provisioning.keycloak;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import dev.smartbox.protocol.wire.Role;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keycloak.admin.client.resource.ClientResource;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.admin.client.resource.RoleScopeResource;
import org.keycloak.representations.idm.ClientRepresentation;
import org.keycloak.representations.idm.IdentityProviderRepresentation;
import org.keycloak.representations.userprofile.config.UPAttribute;
import org.keycloak.representations.userprofile.config.UPAttributePermissions;
import org.keycloak.representations.userprofile.config.UPConfig;

/** Makes the realm trust the hub's statement of who has swiped, and answer with a short-lived token with few rights. */
final class TradeSetup {
    private static final String KEY_ID = "publicKeySignatureVerifierKeyId";
    private static final String LIFE_SECONDS = String.valueOf(TradeSettings.TOKEN_LIFE.toSeconds());
    private static final String CLOCK_SKEW_SECONDS = "30";

    private final RealmResource realm;
    private final String name;
    private final String issuer;

    TradeSetup(RealmResource realm, KeycloakSettings hub) {
        this.realm = realm;
        this.name = TradeSettings.nameFor(hub);
        this.issuer = TradeSettings.issuerFor(hub);
    }

    /** The key is replaced last, so that a failure on the way leaves the hub's key working. */
    TradeSettings ensure(boolean newKey, @Nullable ECKey known) {
        IdentityProviderRepresentation provider = KeycloakLookup.of(
                        realm.identityProviders().get(name)::toRepresentation)
                .orElseGet(IdentityProviderRepresentation::new);
        String installed = provider.getConfig().get(KEY_ID);
        String secret = ensureClient();
        ensureAttribute();
        ECKey key = newKey || installed == null
                ? generate()
                : known != null && installed.equals(known.getKeyID()) ? known : null;
        ensureProvider(provider, key);
        return new TradeSettings(secret, key);
    }

    private static ECKey generate() {
        try {
            return new ECKeyGenerator(Curve.P_256).keyIDFromThumbprint(true).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException("Every JDK has P-256", e);
        }
    }

    private void ensureProvider(IdentityProviderRepresentation provider, @Nullable ECKey key) {
        provider.setAlias(name);
        provider.setDisplayName("SmartBox swipe");
        provider.setProviderId("jwt-authorization-grant");
        provider.setEnabled(true);
        provider.setHideOnLogin(true);
        Map<String, String> config = provider.getConfig();
        config.putAll(Map.of(
                "issuer", issuer,
                "useJwksUrl", "false",
                "jwtAuthorizationGrantEnabled", "true",
                "jwtAuthorizationGrantAssertionSignatureAlg", "ES256",
                "jwtAuthorizationGrantAssertionReuseAllowed", "false",
                "jwtAuthorizationGrantLimitAccessTokenExp", "true",
                "jwtAuthorizationGrantAllowedClockSkew", CLOCK_SKEW_SECONDS));
        if (key != null) {
            config.put(KEY_ID, key.getKeyID());
            config.put("publicKeySignatureVerifier", publicPem(key));
        }
        if (provider.getInternalId() == null) {
            ClientSetup.requireCreated(realm.identityProviders().create(provider));
        } else {
            realm.identityProviders().get(name).update(provider);
        }
    }

    private static String publicPem(ECKey key) {
        try {
            return "-----BEGIN PUBLIC KEY-----\n"
                    + Base64.getEncoder().encodeToString(key.toPublicKey().getEncoded())
                    + "\n-----END PUBLIC KEY-----";
        } catch (JOSEException e) {
            throw new IllegalStateException("Every JDK has P-256", e);
        }
    }

    /** Gives the client's secret. The client has no scope, because the usual ones reveal the address, and so the card. */
    private String ensureClient() {
        ClientRepresentation wanted =
                realm.clients().findByClientId(name).stream().findFirst().orElseGet(ClientRepresentation::new);
        wanted.setClientId(name);
        wanted.setName("SmartBox swipe");
        wanted.setEnabled(true);
        wanted.setPublicClient(false);
        wanted.setBearerOnly(false);
        wanted.setClientAuthenticatorType("client-secret");
        wanted.setServiceAccountsEnabled(false);
        wanted.setStandardFlowEnabled(false);
        wanted.setDirectAccessGrantsEnabled(false);
        wanted.setImplicitFlowEnabled(false);
        wanted.setFullScopeAllowed(false);
        Map<String, String> attributes = new HashMap<>(requireNonNullElse(wanted.getAttributes(), Map.of()));
        attributes.put("oauth2.jwt.authorization.grant.enabled", "true");
        attributes.put("oauth2.jwt.authorization.grant.idp", name);
        attributes.put("access.token.lifespan", LIFE_SECONDS);
        wanted.setAttributes(attributes);
        ClientResource client = ClientSetup.save(realm, wanted);

        client.getDefaultClientScopes().forEach(scope -> client.removeDefaultClientScope(scope.getId()));
        client.getOptionalClientScopes().forEach(scope -> client.removeOptionalClientScope(scope.getId()));
        RoleScopeResource roles = client.getScopeMappings().realmLevel();
        roles.remove(roles.listAll().stream()
                .filter(role -> !role.getName().equals(Role.EMPLOYEE.name()))
                .toList());
        roles.add(List.of(realm.roles().get(Role.EMPLOYEE.name()).toRepresentation()));
        ClientSetup.ensureMapper(client, "smartbox-subject", "oidc-sub-mapper", Map.of("access.token.claim", "true"));
        ClientSetup.ensureMapper(
                client,
                "smartbox-roles",
                "oidc-usermodel-realm-role-mapper",
                Map.of("claim.name", "realm_access.roles", "multivalued", "true", "access.token.claim", "true"));
        ClientSetup.ensureMapper(
                client,
                "smartbox-audience",
                "oidc-usermodel-attribute-mapper",
                Map.of(
                        "claim.name",
                        "aud",
                        "user.attribute",
                        TradeSettings.AUDIENCE_ATTRIBUTE,
                        "access.token.claim",
                        "true"));
        return ClientSetup.secretOf(client);
    }

    /** People can neither see nor change it. */
    private void ensureAttribute() {
        UPConfig profile = realm.users().userProfile().getConfiguration();
        UPAttribute attribute = new UPAttribute(
                TradeSettings.AUDIENCE_ATTRIBUTE, new UPAttributePermissions(Set.of("admin"), Set.of("admin")));
        attribute.setDisplayName("Audience of the last SmartBox swipe");
        UPAttribute present = profile.getAttribute(attribute.getName());
        if (present == null || !attribute.getPermissions().equals(present.getPermissions())) {
            realm.users().userProfile().update(profile.addOrReplaceAttribute(attribute));
        }
    }
}
