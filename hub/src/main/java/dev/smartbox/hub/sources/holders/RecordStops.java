package dev.smartbox.hub.sources.holders;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.AliasNotes;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.mirror.PullTimeStore;
import dev.smartbox.hub.sources.mirror.WaitingUpload;
import dev.smartbox.hub.sources.mirror.WaitingUploadStore;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.RecordCard;
import dev.smartbox.provisioning.plan.RecordKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that what a source has taken away stays so: after a restore, and when an older upload takes effect. The caller
 * holds the feed's lock.
 */
final class RecordStops {
    private final Tx tx;
    private final String sourceId;
    private final Instant now;
    private final List<Stop> stops = new ArrayList<>();
    private final List<Stop> stillActive = new ArrayList<>();
    private final @Nullable WaitingUpload upload;

    private RecordStops(Tx tx, String sourceId, Instant now) {
        this.tx = tx;
        this.sourceId = sourceId;
        this.now = now;
        upload = sourceId.equals(RecordKey.ERGOFLOW)
                ? null
                : WaitingUploadStore.find(tx, sourceId).orElse(null);
    }

    /** Compares these records of one source with how they stand now. */
    static void write(Tx tx, Collection<HeldRecord> before, Instant now) {
        List<RecordKey> keys = before.stream().map(HeldRecord::key).toList();
        if (keys.isEmpty()) {
            return;
        }
        Map<RecordKey, HeldRecord> present =
                EmployeeStore.withHolders(tx, keys).stream().collect(toMap(HeldRecord::key, record -> record));
        RecordStops found = new RecordStops(tx, keys.getFirst().sourceId(), now);
        before.forEach(old -> found.compare(old, requireNonNull(present.get(old.key()))));
        NoteStore.write(tx, AliasNotes.withCopies(tx, found.stops), found.toldAt());
        if (!found.stillActive.isEmpty()) {
            NoteStore.write(tx, AliasNotes.withCopies(tx, found.stillActive), found.allowedAt());
        }
    }

    /** A restored hub runs its waiting upload again. Those notes must not win over the later ones that kiosks bring back. */
    private Instant toldAt() {
        return upload == null || upload.takesEffectAt().isAfter(now) ? now : upload.uploadedAt();
    }

    /**
     * Just after the source's last word. A row that waited for its start or for an admin is no newer than that, and on a
     * restored hub a later word may have stopped its person.
     */
    private Instant allowedAt() {
        if (upload != null && !upload.takesEffectAt().isAfter(now)) {
            return upload.uploadedAt();
        }
        Instant pulled = PullTimeStore.last(tx, sourceId).orElse(now);
        return (upload != null && upload.uploadedAt().isAfter(pulled) ? upload.uploadedAt() : pulled).plusMillis(1);
    }

    private void compare(HeldRecord old, HeldRecord fresh) {
        boolean stays = fresh.personId().equals(old.personId());
        if (!stays) {
            note(fresh, old.personId(), MirrorState.MirrorStatus.LEFT);
        }
        boolean losesCard = stays && old.terms().losesCardTo(fresh.terms().cards());
        if (!stays || losesCard || fresh.status().isActive() != old.status().isActive() || endMatters(old, fresh)) {
            note(fresh, fresh.personId(), fresh.status());
        }
        if (upload != null) {
            limitWaitingUpload(old, fresh);
        }
    }

    private void limitWaitingUpload(HeldRecord old, HeldRecord fresh) {
        boolean stays = fresh.personId().equals(old.personId());
        if (stays ? counts(old) && !counts(fresh) : counts(old) || old.dates().passesOn()) {
            WaitingUploadStore.takeOut(tx, List.of(old));
        } else if (stays) {
            Instant end = fresh.dates().lastEnd();
            // Where the next period only has another card, its start is no end for the person.
            if (end != null && !fresh.dates().passesOn() && endsSooner(old, fresh)) {
                WaitingUploadStore.endBy(tx, old, end);
            }
            if (old.terms().losesCardTo(fresh.terms().cards())) {
                WaitingUploadStore.replaceCards(tx, old, fresh.terms().cards());
            }
        }
    }

    private static boolean endsSooner(HeldRecord old, HeldRecord fresh) {
        Instant before = old.dates().lastEnd();
        Instant after = fresh.dates().lastEnd();
        return after != null && (before == null || after.isBefore(before));
    }

    private boolean counts(HeldRecord record) {
        return record.status().isActive() && !record.dates().areOver(now);
    }

    /** An end that is put off stops nothing. It is noted only if it undoes a stop. */
    private boolean endMatters(HeldRecord old, HeldRecord fresh) {
        return endsSooner(old, fresh)
                || (!Objects.equals(old.dates().lastEnd(), fresh.dates().lastEnd())
                        && NoteStore.newestLike(tx, end(fresh, fresh.personId(), fresh.status()))
                                .isPresent());
    }

    private void note(HeldRecord record, String personId, MirrorState.MirrorStatus status) {
        CredentialHash card = record.cardHash();
        if (!record.key().ofErgoFlow()) {
            (status.isActive() ? stillActive : stops).add(end(record, personId, status));
        } else if (card != null) {
            stops.add(new Stop.RecordStatus(personId, card, status));
        }
    }

    private static Stop end(HeldRecord record, String personId, MirrorState.MirrorStatus status) {
        return new Stop.RecordEnd(
                personId,
                Stop.RecordEnd.digest(record.key()),
                status,
                status.isActive() ? record.dates().lastEnd() : null,
                record.terms().cards().stream().map(RecordCard::hash).toList());
    }
}
