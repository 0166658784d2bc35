package dev.smartbox.hub.kiosks.oauth;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.smartbox.hub.base.openapi.Parameter;
import dev.smartbox.hub.base.openapi.Topic;
import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.base.web.RequestBody;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.base.web.TypedReply;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Problem;
import dev.smartbox.protocol.wire.SwipeClaims;
import dev.smartbox.provisioning.keycloak.EmployeeTokens;
import io.helidon.http.Method;
import io.helidon.http.Status;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code /oauth}: token introspection (RFC 7662) and token exchange (RFC 8693). */
public final class OAuthRoutes {
    private static final String EXCHANGE = "urn:ietf:params:oauth:grant-type:token-exchange";
    private static final String ACCESS_TOKEN = "urn:ietf:params:oauth:token-type:access_token";
    private static final String JWT = "urn:ietf:params:oauth:token-type:jwt";
    private static final String BEARER = "Bearer";

    private record TokenToCheck(
            String token,
            @JsonProperty("client_secret") @Nullable String clientSecret) {}

    private record TokenToTrade(
            @JsonProperty("grant_type") String grantType,
            @JsonProperty("subject_token") String token,
            @JsonProperty("subject_token_type") @Nullable String tokenType) {}

    private sealed interface Introspection {}

    /** {@code iat} and {@code exp} are the swipe's time and the session's end, and not the token's own. */
    private record Active(
            boolean active,
            @JsonProperty("token_type") String tokenType,
            @JsonProperty("client_id") String clientId,
            String aud,
            long iat,
            long exp,
            @JsonUnwrapped SwipeClaims swipe)
            implements Introspection {}

    private record Inactive(boolean active) implements Introspection {}

    private record TradedToken(
            @JsonProperty("access_token") String accessToken,
            @JsonProperty("issued_token_type") String issuedTokenType,
            @JsonProperty("token_type") String tokenType,
            @JsonProperty("expires_in") long expiresIn) {}

    /** The hub's usual error, with the field that OAuth libraries read. */
    private record OAuthError(
            @JsonUnwrapped Problem problem,
            @JsonProperty("error_description") String description) {}

    private final KioskTokenCheck check;
    private final TokenTrade trade;

    public OAuthRoutes(KioskTokenCheck check, TokenTrade trade) {
        this.check = check;
        this.trade = trade;
    }

    public List<Route> routes() {
        return List.of(
                Route.staff(Permission.TOKENS_INTROSPECT, Method.POST, "/oauth/introspect")
                        .named(Topic.APPLICATIONS, "introspect", "Check a kiosk's access token (RFC 7662)")
                        .note("For the role `APPLICATION` or `ADMIN`.")
                        .with(Parameter.text(
                                        Parameter.Place.REPLY_HEADER, "Inactive-Reason", "Why the token is not active.")
                                .with("enum", TokenVerdict.Refused.values()))
                        .fails(Status.BAD_REQUEST_400, OAuthError.class, "The form has no `token`.")
                        .takes(RequestBody.form(TokenToCheck.class, OAuthRoutes::tokenToCheck))
                        .replies(
                                Introspection.class,
                                "Whether the token is good now, and if so whose it is.",
                                (call, form) -> introspect(form.token()))
                        .wrappedIn(handler -> new ClientSecretHandler(withOAuthErrors(handler))),
                Route.open(Method.POST, "/oauth/token")
                        .named(
                                Topic.APPLICATIONS,
                                "tradeToken",
                                "Trade a kiosk's access token for the employee's Keycloak token (RFC 8693)")
                        .note("The application needs a `keycloakAudience`. Fields such as `scope` and `audience`"
                                + " are ignored.")
                        .fails(
                                Status.BAD_REQUEST_400,
                                OAuthError.class,
                                "The hub or Keycloak refuses, or the application has no audience.")
                        .fails(
                                Status.SERVICE_UNAVAILABLE_503,
                                OAuthError.class,
                                "Keycloak is down, the trade is not set up, or the account is not made yet.")
                        .takes(RequestBody.form(TokenToTrade.class, OAuthRoutes::tokenToTrade))
                        .answers(
                                TradedToken.class,
                                "A token for at most 60 seconds.",
                                (call, form) -> exchange(form.token()))
                        .wrappedIn(OAuthRoutes::withOAuthErrors));
    }

    private static Route.Handler withOAuthErrors(Route.Handler endpoint) {
        return call -> {
            try {
                return endpoint.handle(call);
            } catch (Refusal refusal) {
                Problem problem =
                        new Problem(refusal.code(), refusal.explanation().in(call.language()), null);
                return Reply.json(refusal.status(), new OAuthError(problem, describe(refusal)));
            }
        };
    }

    /** RFC 6749 allows only some of ASCII here, and strict libraries fail on more. */
    private static String describe(Refusal refusal) {
        return refusal.explanation().in(Language.EN).replaceAll("[“”\"]", "'").replaceAll("[^ -\\[\\]-~]", "?");
    }

    private static TokenToCheck tokenToCheck(Call call) {
        OAuthForm form = OAuthForm.of(call);
        return new TokenToCheck(
                form.required("token"), form.optional("client_secret").orElse(null));
    }

    /** The body of a refusal says nothing more, as the RFC asks. The header is for the developer. */
    private TypedReply<Introspection> introspect(String accessToken) {
        return switch (check.check(accessToken)) {
            case TokenVerdict.Refused why ->
                Reply.<Introspection>json(new Inactive(false)).with("Inactive-Reason", why.name());
            case TokenVerdict.Accepted token -> {
                String clientId = token.application().clientId();
                yield Reply.json(new Active(
                        true,
                        BEARER,
                        clientId,
                        clientId,
                        token.swipe().swipeAt().getEpochSecond(),
                        token.until().getEpochSecond(),
                        token.swipe()));
            }
        };
    }

    private static TokenToTrade tokenToTrade(Call call) {
        OAuthForm form = OAuthForm.of(call);
        if (!form.required("grant_type").equals(EXCHANGE)) {
            throw Refusal.invalid("unsupported_grant_type", EXCHANGE);
        }
        for (String field : List.of("subject_token_type", "requested_token_type")) {
            if (!Set.of(ACCESS_TOKEN, JWT).contains(form.optional(field).orElse(ACCESS_TOKEN))) {
                throw Refusal.invalid("invalid_request", Message.of("oauth.token-type", field, ACCESS_TOKEN));
            }
        }
        return new TokenToTrade(
                EXCHANGE,
                form.required("subject_token"),
                form.optional("subject_token_type").orElse(null));
    }

    private TradedToken exchange(String accessToken) {
        return switch (check.check(accessToken)) {
            case TokenVerdict.Refused why -> throw Refusal.invalid("invalid_request", why.explanation());
            case TokenVerdict.Accepted accepted -> {
                EmployeeTokens.Token token = trade.trade(accepted);
                yield new TradedToken(
                        token.value(), ACCESS_TOKEN, BEARER, token.life().toSeconds());
            }
        };
    }
}
