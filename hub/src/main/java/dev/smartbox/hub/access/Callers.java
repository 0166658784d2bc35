package dev.smartbox.hub.access;

import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.Caller;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.base.web.Route;
import java.util.Optional;

/** The one place where a session, a cookie, a Keycloak token or an API token becomes a caller. It is also the gate of the API. */
public final class Callers implements Route.Gate {
    private final Sessions sessions;
    private final KeycloakSignIn keycloak;

    private final ApiTokens apiTokens;

    public Callers(Sessions sessions, KeycloakSignIn keycloak, ApiTokens apiTokens) {
        this.apiTokens = apiTokens;
        this.sessions = sessions;
        this.keycloak = keycloak;
    }

    @Override
    public Reply guard(Call call, Route.Handler handler) {
        Caller caller = call.bearerToken()
                .or(() -> call.basicPassword().filter(ApiTokens::isApiToken))
                .flatMap(this::ofToken)
                .orElseThrow(() -> Refusal.noCredentials("staff"));
        return handler.handle(call.by(caller));
    }

    public Optional<Caller> ofSession(String token) {
        return sessions.caller(token);
    }

    private Optional<Caller> ofToken(String token) {
        if (ApiTokens.isApiToken(token)) {
            return Optional.of(apiTokens.caller(token));
        }
        return ofSession(token).or(() -> keycloak.caller(token));
    }
}
