package dev.smartbox.hub.history.privacy;

import dev.smartbox.hub.base.openapi.Parameter;
import dev.smartbox.hub.base.openapi.Topic;
import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Route;
import io.helidon.http.Method;
import io.helidon.http.Status;
import java.util.List;

/** Export and erasure, by user id or by ErgoFlow's number. */
public final class PrivacyRoutes {
    private static final String MIRRORED = "/integrations/ergoflow/users/{+userNumber}";
    private static final Parameter NUMBER =
            Parameter.text(Parameter.Place.PATH, "userNumber", "ErgoFlow's number for the person.");

    private final PersonalDataExport exports;
    private final Erasure erasure;

    public PrivacyRoutes(PersonalDataExport exports, Erasure erasure) {
        this.exports = exports;
        this.erasure = erasure;
    }

    public List<Route> routes() {
        return List.of(
                Route.staff(Permission.PEOPLE_EXPORT, Method.GET, "/users/{id}/export")
                        .named(Topic.PRIVACY, "exportUser", "Export all that is held on a person")
                        .answers(PersonalData.class, "The data.", call -> exports.export(call.actor(), byId(call))),
                Route.staff(Permission.PEOPLE_ERASE, Method.DELETE, "/users/{id}")
                        .named(Topic.PRIVACY, "eraseUser", "Erase a person")
                        .note("Refused while a source lists them, the guard holds them, or a question about them is"
                                + " open. Their events stay, without a name.")
                        .refuses(Status.CONFLICT_409)
                        .does("Erased.", call -> erasure.erase(call.actor(), byId(call))),
                Route.staff(Permission.SYNC_MANAGE, Method.GET, MIRRORED + "/export")
                        .named(Topic.PRIVACY, "exportByNumber", "Export a person by ErgoFlow's number")
                        .note("Also for someone who never became a user.")
                        .with(NUMBER)
                        .answers(PersonalData.class, "The data.", call -> exports.export(call.actor(), byNumber(call))),
                Route.staff(Permission.PEOPLE_ERASE, Method.DELETE, MIRRORED)
                        .named(Topic.PRIVACY, "eraseByNumber", "Erase a person by ErgoFlow's number")
                        .refuses(Status.CONFLICT_409)
                        .with(NUMBER)
                        .does("Erased.", call -> erasure.erase(call.actor(), byNumber(call))));
    }

    private static SubjectLookup byId(Call call) {
        return SubjectLookup.user(call.path("id"));
    }

    private static SubjectLookup byNumber(Call call) {
        return SubjectLookup.number(call.path("userNumber"));
    }
}
