package dev.smartbox.hub.machines;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Json;
import io.helidon.http.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code /machines} and {@code /maintenance-pin}, for admins. */
public final class MachineRoutes {
    private record NewMachine(String name, @Nullable JsonNode rule) {}

    private record Change(@Nullable String name, @Nullable JsonNode rule) {}

    private record NewPin(String pin) {}

    private record PinState(boolean set) {}

    private final Machines machines;
    private final MaintenancePin maintenancePin;

    public MachineRoutes(Machines machines, MaintenancePin maintenancePin) {
        this.machines = machines;
        this.maintenancePin = maintenancePin;
    }

    public List<Route> routes() {
        return List.of(
                Route.admin(Method.GET, "/machines", call -> Reply.json(machines.list(call.paging()))),
                Route.admin(Method.POST, "/machines", this::add),
                Route.admin(Method.GET, "/machines/{id}", this::show),
                Route.admin(Method.PATCH, "/machines/{id}", this::change),
                Route.admin(Method.DELETE, "/machines/{id}", this::revoke),
                Route.admin(
                        Method.POST,
                        "/machines/{id}/enrollment-code",
                        call -> Reply.json(machines.newCode(call.actor(), call.path("id")))),
                Route.admin(Method.GET, "/maintenance-pin", call -> Reply.json(new PinState(maintenancePin.isSet()))),
                Route.admin(Method.PUT, "/maintenance-pin", this::setPin),
                Route.admin(Method.DELETE, "/maintenance-pin", this::clearPin));
    }

    private Reply add(Call call) {
        NewMachine machine = call.body(NewMachine.class);
        return Reply.created(
                machines.add(call.actor(), machine.name(), machine.rule() == null ? Rule.OPEN : rule(machine.rule())));
    }

    private Reply show(Call call) {
        return Reply.json(machines.get(call.path("id")));
    }

    private Reply change(Call call) {
        Change change = call.patch(Change.class);
        machines.change(
                call.actor(), call.path("id"), change.name(), change.rule() == null ? null : rule(change.rule()));
        return show(call);
    }

    private Reply revoke(Call call) {
        machines.revoke(call.actor(), call.path("id"));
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
