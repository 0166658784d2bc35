package dev.smartbox.hub.kiosks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.EditStamp;
import dev.smartbox.hub.web.Input;
import dev.smartbox.hub.web.Permission;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Json;
import io.helidon.http.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code /machines} and {@code /maintenance-pin}, for admins. */
public final class KioskRoutes {
    private record NewMachine(
            String name, @Nullable JsonNode rule, @Nullable String applicationId) {}

    private record Change(
            @Nullable String name,
            @Nullable JsonNode rule,
            @Nullable JsonNode applicationId) {}

    private record Replacement(String from, String to) {}

    private record Replaced(int rules) {}

    private record NewPin(String pin) {}

    private record PinState(boolean set) {}

    private final Kiosks kiosks;
    private final MaintenancePin maintenancePin;

    public KioskRoutes(Kiosks kiosks, MaintenancePin maintenancePin) {
        this.kiosks = kiosks;
        this.maintenancePin = maintenancePin;
    }

    public List<Route> routes() {
        return List.of(
                Route.staff(
                        Permission.KIOSKS_READ,
                        Method.GET,
                        "/machines",
                        call -> Reply.json(kiosks.list(call.paging()))),
                Route.staff(Permission.KIOSKS_CHANGE, Method.POST, "/machines", this::add),
                Route.staff(Permission.KIOSKS_READ, Method.GET, "/machines/{id}", this::show),
                Route.staff(Permission.KIOSKS_CHANGE, Method.PATCH, "/machines/{id}", this::change),
                Route.staff(Permission.KIOSKS_CHANGE, Method.DELETE, "/machines/{id}", this::revoke),
                Route.staff(Permission.KIOSKS_CHANGE, Method.POST, "/rules/replace-group", this::replaceGroup),
                Route.staff(
                        Permission.KIOSKS_CHANGE,
                        Method.POST,
                        "/machines/{id}/enrollment-code",
                        call -> Reply.json(kiosks.newCode(call.actor(), call.path("id")))),
                Route.staff(
                        Permission.KIOSKS_READ,
                        Method.GET,
                        "/maintenance-pin",
                        call -> Reply.json(new PinState(maintenancePin.isSet()))),
                Route.staff(Permission.KIOSKS_CHANGE, Method.PUT, "/maintenance-pin", this::setPin),
                Route.staff(Permission.KIOSKS_CHANGE, Method.DELETE, "/maintenance-pin", this::clearPin));
    }

    private Reply add(Call call) {
        NewMachine kiosk = call.body(NewMachine.class);
        return Reply.created(kiosks.add(
                call.actor(),
                kiosk.name(),
                kiosk.rule() == null ? Rule.OPEN : rule(kiosk.rule()),
                kiosk.applicationId()));
    }

    private Reply show(Call call) {
        Kiosk kiosk = kiosks.get(call.path("id"));
        return Reply.json(kiosk).with("ETag", EditStamp.etag(kiosk.editable()));
    }

    private Reply change(Call call) {
        Change change = call.strictBody(Change.class);
        kiosks.change(
                call.actor(),
                call.path("id"),
                change.name(),
                change.rule() == null ? null : rule(change.rule()),
                EditStamp.ifMatch(call));
        if (change.applicationId() != null) {
            kiosks.setApplication(
                    call.actor(), call.path("id"), Input.textOrNull("applicationId", change.applicationId()));
        }
        return show(call);
    }

    private Reply replaceGroup(Call call) {
        Replacement asked = call.strictBody(Replacement.class);
        return Reply.json(new Replaced(kiosks.replaceGroup(call.actor(), asked.from(), asked.to())));
    }

    private Reply revoke(Call call) {
        kiosks.revoke(call.actor(), call.path("id"));
        return Reply.noContent();
    }

    private Reply setPin(Call call) {
        maintenancePin.set(call.actor(), call.body(NewPin.class).pin());
        return Reply.noContent();
    }

    private Reply clearPin(Call call) {
        maintenancePin.clear(call.actor());
        return Reply.noContent();
    }

    /** From an admin, a null rule means no limits. */
    private static Rule rule(JsonNode json) {
        return json.isNull() ? Rule.OPEN : Refusal.unlessValid("bad_rule", () -> Json.readStrictly(json, Rule.class));
    }
}
