package dev.smartbox.hub.auth;

import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;

/** Lets admins through to the API. */
public final class AdminGate implements Route.Gate {
    private final Sessions sessions;
    private final KeycloakSignIn keycloak;

    public AdminGate(Sessions sessions, KeycloakSignIn keycloak) {
        this.keycloak = keycloak;
        this.sessions = sessions;
    }

    @Override
    public Reply guard(Call call, Route.Handler handler) {
        Actor admin = call.bearerToken()
                .flatMap(token -> sessions.admin(token).or(() -> keycloak.admin(token)))
                .orElseThrow(() -> Refusal.unauthorized(
                        "unauthorized", "Sign in as an admin, and send the token as 'Authorization: Bearer'."));
        return handler.handle(call.by(admin));
    }
}
