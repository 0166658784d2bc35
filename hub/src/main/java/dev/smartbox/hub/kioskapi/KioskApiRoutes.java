package dev.smartbox.hub.kioskapi;

import dev.smartbox.hub.events.UploadReceiver;
import dev.smartbox.hub.kiosks.CallingKiosk;
import dev.smartbox.hub.kiosks.Enrollments;
import dev.smartbox.hub.kiosks.Heartbeats;
import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.wire.Enrollment;
import dev.smartbox.protocol.wire.KioskReport;
import dev.smartbox.protocol.wire.Receipt;
import dev.smartbox.protocol.wire.Upload;
import io.helidon.http.Method;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Enrollment, and {@code /machines/me}. */
public final class KioskApiRoutes {
    private final Enrollments enrollments;
    private final FeedPoll poll;
    private final UploadReceiver uploads;
    private final Heartbeats heartbeats;

    public KioskApiRoutes(Enrollments enrollments, FeedPoll poll, UploadReceiver uploads, Heartbeats heartbeats) {
        this.enrollments = enrollments;
        this.poll = poll;
        this.uploads = uploads;
        this.heartbeats = heartbeats;
    }

    public List<Route> routes() {
        return List.of(
                Route.open(
                        Method.POST,
                        "/machines/enroll",
                        call -> Reply.json(enrollments.enroll(
                                call.body(Enrollment.Request.class).code(), call.address()))),
                Route.kioskOrRevoked(
                        Method.GET,
                        "/machines/me/sync",
                        call -> poll.answer(call, () -> enrollments.takesLastUploads(call))),
                Route.kioskOrRevoked(Method.POST, "/machines/me/events", this::upload),
                Route.kiosk(Method.POST, "/machines/me/status", this::report));
    }

    /** A revoked kiosk gets a receipt only while it has more to send. Its last upload is stored too, and gets 410. */
    private Reply lastUpload(Call call, CallingKiosk kiosk) {
        Instant endedAt = kiosk.endedAt();
        Optional<Receipt> more = Optional.empty();
        try {
            if (endedAt != null && enrollments.takesLastUploads(call)) {
                more = uploads.acceptFromRevoked(kiosk.actor(), call.body(Upload.class), endedAt, call.language());
            }
        } catch (Refusal badUpload) {
            // Whatever it sent, it must hear that it is revoked.
        }
        return more.map(Reply::json).orElseGet(poll::revoked);
    }

    private Reply upload(Call call) {
        CallingKiosk kiosk = enrollments.identify(call);
        if (kiosk.ended()) {
            return lastUpload(call, kiosk);
        }
        Upload upload = call.body(Upload.class);
        Receipt receipt = uploads.accept(kiosk.actor(), upload, call.language());
        if (receipt.resend()) {
            heartbeats.sawRestore();
        }
        if (upload.events().stream()
                .anyMatch(event -> event.path("reason").asText().equals(Reason.UNKNOWN_CARD.name()))) {
            heartbeats.sawUnknownCard(kiosk.id());
        }
        return Reply.json(receipt);
    }

    private Reply report(Call call) {
        KioskReport report = call.body(KioskReport.class);
        heartbeats.report(call.actor().id(), report);
        if (report.signingKey() != null) {
            enrollments.keepKey(call, report.signingKey());
        }
        return Reply.noContent();
    }
}
