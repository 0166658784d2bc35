package dev.smartbox.provisioning.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.smartbox.protocol.text.Message;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.core.Response;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Gets an employee's own access token through Keycloak's JWT authorization grant (RFC 7523).
 *
 * <p>That grant takes no audience, and the hub has no right to change clients. So Keycloak copies the audience from an
 * attribute of the account. The hub sets it, and links the account, only when a first try shows the need.
 */
public final class EmployeeTokens implements AutoCloseable {
    /** A trade for another application may change the account's audience between the hub's two steps. */
    private static final int TRIES = 4;

    private final Realm realm;
    private final KeycloakSettings settings;
    private final Clock clock;
    private final Client http;

    /** The realm's name for itself, which may differ from the address that the hub uses. */
    private volatile @Nullable String realmIssuer;

    /** A token from Keycloak. */
    public record Token(String value, Duration life) {
        @Override
        public String toString() {
            return "Token[hidden]";
        }
    }

    private sealed interface TokenAnswer {}

    private record TokenIssued(Token token, List<String> audiences) implements TokenAnswer {}

    private record TokenDenied(Message reason) implements TokenAnswer {}

    public EmployeeTokens(Realm realm, Clock clock) {
        this.realm = realm;
        this.settings = realm.settings();
        this.clock = clock;
        this.http = AdminClients.http(realm.pace());
    }

    /**
     * A token whose only audience is the one given.
     *
     * @throws KeycloakFailure.Refused if Keycloak gives none for this account
     * @throws KeycloakFailure.Unavailable if it is down, or the trade is not set up
     */
    public Token of(String accountId, String audience) {
        TradeSettings trade = settings.trade();
        ECKey key = trade == null ? null : trade.key();
        if (trade == null || key == null) {
            throw new KeycloakFailure.Unavailable(Message.of("trade.not-set-up"));
        }
        for (int attempt = 1; attempt <= TRIES; attempt++) {
            TokenAnswer answer = KeycloakFailure.explaining(() -> ask(trade.clientSecret(), key, accountId));
            if (answer instanceof TokenIssued granted && granted.audiences().equals(List.of(audience))) {
                return granted.token();
            }
            if (answer instanceof TokenDenied denied) {
                if (attempt > 1) {
                    throw new KeycloakFailure.Refused(Message.of("trade.denied", denied.reason()));
                }
                realmIssuer = null;
                realm.link(accountId, TradeSettings.nameFor(settings));
            }
            realm.setAttribute(accountId, TradeSettings.AUDIENCE_ATTRIBUTE, audience);
        }
        throw new KeycloakFailure.Unavailable(Message.of("trade.wrong-audience"));
    }

    private TokenAnswer ask(String secret, ECKey key, String accountId) {
        Form form = new Form()
                .param("grant_type", "urn:ietf:params:oauth:grant-type:jwt-bearer")
                .param("assertion", assertion(key, accountId))
                .param("client_id", TradeSettings.nameFor(settings))
                .param("client_secret", secret);
        try (Response reply = http.target(settings.realmUrl() + "/protocol/openid-connect/token")
                .request()
                .post(Entity.form(form))) {
            return switch (reply.getStatus()) {
                case 200 ->
                    granted(reply.readEntity(JsonNode.class)
                            .path("access_token")
                            .asText());
                case 400 -> new TokenDenied(KeycloakFailure.reason(reply));
                case 401 -> throw new KeycloakFailure.Unavailable(Message.of("trade.not-set-up"));
                default -> throw KeycloakFailure.ofSignIn(reply);
            };
        }
    }

    private static TokenIssued granted(String token) {
        try {
            JWTClaimsSet claims = SignedJWT.parse(token).getJWTClaimsSet();
            Duration life = Duration.between(
                    claims.getIssueTime().toInstant(),
                    claims.getExpirationTime().toInstant());
            return new TokenIssued(new Token(token, life), claims.getAudience());
        } catch (ParseException e) {
            throw new KeycloakFailure.Unavailable(Message.of("kc.not-keycloak"));
        }
    }

    private String assertion(ECKey key, String accountId) {
        String audience = realmIssuer();
        Instant now = clock.instant();
        SignedJWT assertion = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(key.getKeyID()).build(),
                new JWTClaimsSet.Builder()
                        .issuer(TradeSettings.issuerFor(settings))
                        .subject(accountId)
                        .audience(audience)
                        .jwtID(UUID.randomUUID().toString())
                        .issueTime(Date.from(now))
                        .expirationTime(Date.from(now.plus(TradeSettings.TOKEN_LIFE)))
                        .build());
        try {
            assertion.sign(new ECDSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException("Cannot sign with " + TradeSettings.KEY, e);
        }
        return assertion.serialize();
    }

    private String realmIssuer() {
        String known = realmIssuer;
        if (known == null) {
            try (Response reply = http.target(settings.realmUrl() + "/.well-known/openid-configuration")
                    .request()
                    .get()) {
                if (reply.getStatus() != Response.Status.OK.getStatusCode()) {
                    throw KeycloakFailure.ofSignIn(reply);
                }
                known = reply.readEntity(JsonNode.class).path("issuer").asText();
            }
            realmIssuer = known;
        }
        return known;
    }

    @Override
    public void close() {
        http.close();
    }
}
