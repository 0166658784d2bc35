package dev.smartbox.hub.history;

import dev.smartbox.hub.base.openapi.Topic;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.base.web.RequestBody;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.base.web.TypedReply;
import dev.smartbox.hub.history.events.UploadReceiver;
import dev.smartbox.hub.history.restore.NoteReceiver;
import dev.smartbox.hub.kiosks.CallingKiosk;
import dev.smartbox.hub.kiosks.Enrollments;
import dev.smartbox.hub.kiosks.Heartbeats;
import dev.smartbox.hub.kiosks.api.KioskGate;
import dev.smartbox.hub.kiosks.joining.DataKeyCopies;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.wire.HandedKeys;
import dev.smartbox.protocol.wire.HandedNotes;
import dev.smartbox.protocol.wire.Receipt;
import dev.smartbox.protocol.wire.Upload;
import io.helidon.http.Method;
import io.helidon.http.Status;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What a kiosk gives the hub to keep: its journal, its data key, and its notes of stops after a restore. */
public record KioskUploadRoutes(
        Site site,
        Enrollments enrollments,
        Heartbeats heartbeats,
        UploadReceiver uploads,
        DataKeyCopies dataKeys,
        NoteReceiver notes) {
    public List<Route> routes() {
        return List.of(
                Route.kioskOrRevoked(Method.POST, "/machines/me/events")
                        .named(Topic.DEVICE, "uploadEvents", "Upload the kiosk's journal")
                        .note("A revoked or replaced kiosk may send its earlier entries for 15 minutes. The hub"
                                + " stores them, and answers 410 unless the upload was full.")
                        .takes(RequestBody.json(Upload.class).onDemand())
                        .replies(Receipt.class, "Every entry is now stored once, or rejected for good.", this::upload),
                Route.kiosk(Method.POST, "/machines/me/data-key")
                        .named(
                                Topic.DEVICE,
                                "keepDataKey",
                                "Give the hub a copy of the key that seals the kiosk's files")
                        .note("A kiosk sends it when a receipt's `dataKeyId` is not that of its key.")
                        .takes(HandedKeys.class)
                        .does("Kept, in place of this device's earlier keys.", dataKeys::keep),
                Route.kiosk(Method.POST, "/machines/me/notes")
                        .named(
                                Topic.DEVICE,
                                "handBackNotes",
                                "Hand notes of stops back to a restored hub, newest first")
                        .refuses(Status.CONFLICT_409)
                        .takes(HandedNotes.class)
                        .answers(
                                HandedNotes.Taken.class,
                                "The hub has them, or cannot read them.",
                                (call, handed) -> notes.take(handed)));
    }

    /** A revoked kiosk gets a receipt only while it has more to send. Its last upload is stored too, and gets 410. */
    private TypedReply<Receipt> lastUpload(Call call, CallingKiosk kiosk, Supplier<Upload> body) {
        Instant endedAt = kiosk.endedAt();
        Optional<Receipt> more = Optional.empty();
        try {
            if (endedAt != null && enrollments.takesLastUploads(call)) {
                more = uploads.acceptFromRevoked(kiosk.actor(), body.get(), endedAt, call.language());
            }
        } catch (Refusal badUpload) {
            // Whatever it sent, it must hear that it is revoked.
        }
        if (more.isEmpty()) {
            dataKeys.forget(call, kiosk.id());
        }
        return more.map(Reply::json).orElseGet(() -> TypedReply.failure(KioskGate.revoked(site)));
    }

    private TypedReply<Receipt> upload(Call call, Supplier<Upload> body) {
        CallingKiosk kiosk = enrollments.identify(call);
        if (kiosk.ended()) {
            return lastUpload(call, kiosk, body);
        }
        Upload upload = body.get();
        Receipt receipt = uploads.accept(kiosk.actor(), upload, call.language());
        if (receipt.resend()) {
            heartbeats.sawRestore();
        }
        if (upload.events().stream()
                .anyMatch(event -> event.path("reason").asText().equals(Reason.UNKNOWN_CARD.name()))) {
            heartbeats.sawUnknownCard(kiosk.id());
        }
        return Reply.json(receipt.holding(dataKeys.heldFor(kiosk.id()).orElse("")));
    }
}
