package dev.smartbox.hub.device;

import dev.smartbox.hub.events.Uploads;
import dev.smartbox.hub.machines.Enrolments;
import dev.smartbox.hub.machines.Heartbeats;
import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import dev.smartbox.protocol.wire.Enrollment;
import dev.smartbox.protocol.wire.KioskReport;
import dev.smartbox.protocol.wire.Upload;
import io.helidon.http.Method;
import java.util.List;

/** Enrolment, and {@code /machines/me}. */
public final class DeviceRoutes {
    private final Enrolments enrolments;
    private final FeedPoll poll;
    private final Uploads uploads;
    private final Heartbeats heartbeats;

    public DeviceRoutes(Enrolments enrolments, FeedPoll poll, Uploads uploads, Heartbeats heartbeats) {
        this.enrolments = enrolments;
        this.poll = poll;
        this.uploads = uploads;
        this.heartbeats = heartbeats;
    }

    public List<Route> routes() {
        return List.of(
                Route.open(
                        Method.POST,
                        "/machines/enroll",
                        call -> Reply.json(enrolments.enrol(
                                call.body(Enrollment.Request.class).code(), call.address()))),
                Route.kiosk(Method.GET, "/machines/me/sync", poll::answer),
                Route.kiosk(
                        Method.POST,
                        "/machines/me/events",
                        call -> Reply.json(uploads.accept(call.actor(), call.body(Upload.class)))),
                Route.kiosk(Method.POST, "/machines/me/status", this::report));
    }

    private Reply report(Call call) {
        heartbeats.report(call.actor().id(), call.body(KioskReport.class));
        return Reply.noContent();
    }
}
