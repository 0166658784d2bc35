package dev.smartbox.hub.privacy;

import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import io.helidon.http.Method;
import java.util.List;

/** Export and erasure, by user id or by ErgoFlow's number. */
public final class PrivacyRoutes {
    private static final String MIRRORED = "/integrations/ergoflow/users/{+userNumber}";

    private final Dossiers dossiers;
    private final Erasure erasure;

    public PrivacyRoutes(Dossiers dossiers, Erasure erasure) {
        this.dossiers = dossiers;
        this.erasure = erasure;
    }

    public List<Route> routes() {
        return List.of(
                Route.admin(Method.GET, "/users/{id}/export", call -> export(call, Whom.user(call.path("id")))),
                Route.admin(Method.DELETE, "/users/{id}", call -> erase(call, Whom.user(call.path("id")))),
                Route.admin(
                        Method.GET, MIRRORED + "/export", call -> export(call, Whom.number(call.path("userNumber")))),
                Route.admin(Method.DELETE, MIRRORED, call -> erase(call, Whom.number(call.path("userNumber")))));
    }

    private Reply export(Call call, Whom whom) {
        return Reply.json(dossiers.export(call.actor(), whom));
    }

    private Reply erase(Call call, Whom whom) {
        erasure.erase(call.actor(), whom);
        return Reply.noContent();
    }
}
