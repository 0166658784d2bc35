package dev.smartbox.hub.base.site;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.openapi.Topic;
import dev.smartbox.hub.base.web.Route;
import io.helidon.http.Method;
import io.helidon.http.Status;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A hub is live while it answers, and ready while its database does. A stuck feed is the same for all replicas, and they
 * can still serve kiosks. So it changes only the reply's text, and no balancer drops them.
 */
public final class HealthRoutes {
    private record Health(String status) {}

    private static final Health UP = new Health("UP");

    private final Database database;
    private final BooleanSupplier feedStuck;

    public HealthRoutes(Database database, BooleanSupplier feedStuck) {
        this.feedStuck = feedStuck;
        this.database = database;
    }

    public List<Route> routes() {
        return List.of(
                Route.open(Method.GET, "/health/live")
                        .named(Topic.OPERATIONS, "live", "Tell whether the hub answers")
                        .answers(Health.class, "It does.", call -> UP),
                Route.open(Method.GET, "/health/ready")
                        .named(Topic.OPERATIONS, "ready", "Tell whether its database answers too")
                        .refuses(Status.SERVICE_UNAVAILABLE_503)
                        .answers(Health.class, "It does.", call -> ready()));
    }

    private Health ready() {
        database.read(SiteStore::ping);
        return feedStuck.getAsBoolean() ? new Health("DEGRADED") : UP;
    }
}
