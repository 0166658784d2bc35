package dev.smartbox.hub.sources.mirror;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.JsonColumn;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.Names;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.RecordCard;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.SourceKind;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The {@code waiting_uploads} and {@code waiting_upload_rows} tables. A list has at most one such upload. Its rows are
 * stored before it waits and deleted afterwards, a batch at a time, and for so long it is in {@code unused_uploads}.
 */
public final class WaitingUploadStore {
    /** An upload that is still being stored after this time has been cut short. */
    private static final Duration LONGEST_STORING = Duration.ofHours(1);

    private static final int ROWS_PER_SWEEP = 500;

    /** {@code sweepAt} is the epoch once its rows may be going. */
    private record Unused(String id, Instant sweepAt) {}

    private record Stored(
            String uploadId,
            String sourceId,
            int place,
            String nameKey,
            @Nullable String recordDigest,
            @JsonColumn PulledRow content) {
        static Stored of(String uploadId, String sourceId, PulledRow row) {
            return new Stored(
                    uploadId,
                    sourceId,
                    row.number(),
                    Names.key(row.name()),
                    row.keyIn(sourceId).map(Stop.RecordEnd::digest).orElse(null),
                    row);
        }

        boolean hasOnly(List<CredentialHash> cards) {
            return content.cards().stream().map(RecordCard::hash).allMatch(cards::contains);
        }
    }

    private WaitingUploadStore() {}

    public static Optional<WaitingUpload> find(Tx tx, String sourceId) {
        return tx.first("SELECT * FROM waiting_uploads WHERE source_id = ?", WaitingUpload.class, sourceId);
    }

    public static List<WaitingUpload> due(Tx tx, Instant now) {
        return tx.list("SELECT * FROM waiting_uploads WHERE takes_effect_at <= ?", WaitingUpload.class, now);
    }

    public static List<PulledRow> rows(Tx tx, String sourceId) {
        return tx
                .list(
                        "SELECT r.* FROM waiting_uploads u JOIN waiting_upload_rows r ON r.upload_id = u.id WHERE u.source_id = ? ORDER BY r.place",
                        Stored.class,
                        sourceId)
                .stream()
                .map(Stored::content)
                .toList();
    }

    /** The short transactions that come before {@link #setWaiting}. */
    public static List<Consumer<Tx>> stepsToStore(WaitingUpload upload, List<PulledRow> rows) {
        List<Consumer<Tx>> steps = new ArrayList<>();
        steps.add(tx -> tx.insert(
                "unused_uploads", new Unused(upload.id(), upload.uploadedAt().plus(LONGEST_STORING))));
        Batches.of(rows)
                .forEach(batch -> steps.add(tx -> tx.insertAll(
                        "waiting_upload_rows",
                        batch.stream()
                                .map(row -> Stored.of(upload.id(), upload.sourceId(), row))
                                .toList())));
        return steps;
    }

    /** It takes the place of the one that was waiting. */
    public static void setWaiting(Tx tx, WaitingUpload upload) {
        if (tx.update("DELETE FROM unused_uploads WHERE id = ? AND sweep_at > ?", upload.id(), Instant.EPOCH) == 0) {
            throw new IllegalStateException("The upload was stored so slowly that its rows are being deleted");
        }
        find(tx, upload.sourceId()).ifPresent(earlier -> delete(tx, earlier));
        tx.insert("waiting_uploads", upload);
    }

    /** It leaves a newer upload alone. */
    public static void delete(Tx tx, WaitingUpload upload) {
        if (tx.update("DELETE FROM waiting_uploads WHERE id = ?", upload.id()) > 0) {
            tx.insert("unused_uploads", new Unused(upload.id(), Instant.EPOCH));
        }
    }

    /** Deletes some rows of an upload that does not wait, and says whether it found such an upload. */
    public static boolean sweepSome(Tx tx, Instant now) {
        Optional<String> unused = tx.first("SELECT id FROM unused_uploads WHERE sweep_at <= ?", String.class, now);
        unused.ifPresent(id -> sweepSome(tx, id));
        return unused.isPresent();
    }

    private static void sweepSome(Tx tx, String id) {
        Feed.lockHead(tx);
        if (tx.updateRow("unused_uploads", new Unused(id, Instant.EPOCH), "id") == 0) {
            return;
        }
        List<Integer> places = tx.list(
                "SELECT place FROM waiting_upload_rows WHERE upload_id = ? ORDER BY upload_id, place LIMIT "
                        + ROWS_PER_SWEEP,
                Integer.class,
                id);
        if (places.isEmpty()) {
            tx.update("DELETE FROM unused_uploads WHERE id = ?", id);
        } else {
            tx.update("DELETE FROM waiting_upload_rows WHERE upload_id = ? AND place <= ?", id, places.getLast());
        }
    }

    /** Deletes the rows that would allow the holders of these records again. */
    public static void takeOut(Tx tx, List<HeldRecord> records) {
        records.forEach(record ->
                takeOut(tx, record.key(), record.name(), record.terms().cards()));
    }

    /** Deletes the rows with this name that also have the key or one of the cards. */
    public static void takeOut(Tx tx, RecordKey key, String name, List<RecordCard> cards) {
        rowsOf(tx, key, name, cards).forEach(row -> takeOut(tx, row));
    }

    /** An end that a newer upload has brought forward must not be put off by the waiting one. */
    public static void endBy(Tx tx, HeldRecord record, Instant end) {
        rowsOf(tx, record.key(), record.name(), record.terms().cards()).forEach(row -> endBy(tx, row, end));
    }

    /** A row that has only the cards that are {@code left} stays, since it may be the one that replaced the others. */
    static void takeOutLostCards(Tx tx, HeldRecord record, List<CredentialHash> left) {
        rowsOf(tx, record.key(), record.name(), record.terms().cards()).stream()
                .filter(row -> !row.hasOnly(left))
                .forEach(row -> takeOut(tx, row));
    }

    /** For a note about someone who has no record here, since only an older upload that still waits names them. */
    static void limit(Tx tx, Stop.RecordEnd note, Instant at) {
        for (Stored row : tx.list(
                "SELECT r.* FROM waiting_upload_rows r JOIN waiting_uploads u ON u.id = r.upload_id WHERE r.record_digest = ? AND u.uploaded_at < ?",
                Stored.class,
                note.record(),
                at)) {
            Instant end = note.until();
            if (!note.status().isActive() || !row.hasOnly(note.cards())) {
                takeOut(tx, row);
            } else if (end != null) {
                endBy(tx, row, end);
            }
        }
    }

    private static void endBy(Tx tx, Stored row, Instant end) {
        Instant start = row.content().period().from();
        if (start == null || start.isBefore(end)) {
            replace(tx, row, row.content().endingBy(end));
        } else {
            takeOut(tx, row);
        }
    }

    private static void takeOut(Tx tx, Stored row) {
        tx.update("DELETE FROM waiting_upload_rows WHERE upload_id = ? AND place = ?", row.uploadId(), row.place());
    }

    private static void replace(Tx tx, Stored row, PulledRow content) {
        tx.updateRow("waiting_upload_rows", Stored.of(row.uploadId(), row.sourceId(), content), "upload_id", "place");
    }

    /** A card that a newer upload has replaced must not come back with the waiting one. */
    public static void replaceCards(Tx tx, HeldRecord before, List<RecordCard> cards) {
        for (Stored row : rowsOf(tx, before.key(), before.name(), before.terms().cards())) {
            if (!before.terms().losesCardTo(row.content().cards())) {
                replace(tx, row, row.content().withCards(cards, false));
            }
        }
    }

    private static List<Stored> rowsOf(Tx tx, RecordKey key, String name, List<RecordCard> cards) {
        if (key.kind() != SourceKind.LIST) {
            return List.of();
        }
        return tx.list("SELECT * FROM waiting_upload_rows WHERE name_key = ?", Stored.class, Names.key(name)).stream()
                .filter(row -> row.sourceId().equals(key.sourceId()))
                .filter(row -> row.content().keyIn(row.sourceId()).equals(Optional.of(key))
                        || !Collections.disjoint(row.content().cards(), cards))
                .toList();
    }
}
