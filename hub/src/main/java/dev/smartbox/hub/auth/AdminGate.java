package dev.smartbox.hub.auth;

import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;

/** Lets admins through to the API. */
public final class AdminGate implements Route.Gate {
    private final Sessions sessions;

    public AdminGate(Sessions sessions) {
        this.sessions = sessions;
    }

    @Override
    public Reply guard(Call call, Route.Handler handler) {
        Person admin = call.bearerToken()
                .flatMap(sessions::admin)
                .orElseThrow(() -> Refusal.unauthorized(
                        "unauthorized", "Sign in as an admin, and send the token as 'Authorization: Bearer'."));
        return handler.handle(call.by(admin.actor()));
    }
}
