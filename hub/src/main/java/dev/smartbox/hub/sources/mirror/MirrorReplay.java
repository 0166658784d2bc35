package dev.smartbox.hub.sources.mirror;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.RecordReplay;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.RecordCard;
import dev.smartbox.provisioning.plan.RecordDates;
import dev.smartbox.provisioning.plan.RecordTerms;
import java.time.Instant;
import java.util.List;

/** After a restore, stops again the records and cards that their sources had stopped since the backup. */
public final class MirrorReplay implements RecordReplay {
    @Override
    public boolean stopAsOf(Tx tx, HeldRecord record, MirrorState.MirrorStatus status, Instant at) {
        if (isOutdated(tx, record, at)) {
            return false;
        }
        // Also for a record that is stopped already, because a waiting row may be its return.
        dropWaitingRows(tx, record, at);
        if (record.status().isActive()) {
            EmployeeStore.stopAsOf(tx, record.key(), status, at);
        }
        return record.status().isActive();
    }

    @Override
    public boolean shortenAsOf(Tx tx, HeldRecord record, Instant end, Instant at) {
        RecordDates shorter = record.dates().endingBy(end);
        if (shorter.equals(record.dates()) || isOutdated(tx, record, at)) {
            return false;
        }
        EmployeeStore.setTerms(tx, record.key(), record.terms().withDates(shorter));
        WaitingRowStore.drop(tx, List.of(record.key()));
        if (olderUploadWaits(tx, record, at)) {
            WaitingUploadStore.endBy(tx, record, end);
        }
        return true;
    }

    @Override
    public boolean keepCardsAsOf(Tx tx, HeldRecord record, List<CredentialHash> cards, Instant at) {
        List<RecordCard> kept = record.terms().cards().stream()
                .filter(card -> cards.contains(card.hash()))
                .toList();
        if (!record.terms().losesCardTo(kept) || isOutdated(tx, record, at)) {
            return false;
        }
        EmployeeStore.setTerms(tx, record.key(), new RecordTerms(kept, record.dates()));
        WaitingRowStore.drop(tx, List.of(record.key()));
        if (olderUploadWaits(tx, record, at)) {
            WaitingUploadStore.takeOutLostCards(tx, record, cards);
        }
        return true;
    }

    @Override
    public List<HeldRecord> limitNewcomer(Tx tx, Stop.RecordEnd note, Instant at) {
        WaitingUploadStore.limit(tx, note, at);
        return EmployeeStore.withHolders(
                tx,
                EmployeeStore.givenLate(tx, at).stream().filter(note::isAbout).toList());
    }

    private static boolean isOutdated(Tx tx, HeldRecord record, Instant at) {
        return record.isPresent()
                && PullTimeStore.last(tx, record.key().sourceId())
                        .filter(at::isBefore)
                        .isPresent();
    }

    /** They are from before the stop, and would undo it. */
    private static void dropWaitingRows(Tx tx, HeldRecord record, Instant at) {
        WaitingRowStore.drop(tx, List.of(record.key()));
        if (olderUploadWaits(tx, record, at)) {
            WaitingUploadStore.takeOut(tx, List.of(record));
        }
    }

    private static boolean olderUploadWaits(Tx tx, HeldRecord record, Instant at) {
        return WaitingUploadStore.find(tx, record.key().sourceId())
                .filter(upload -> upload.uploadedAt().isBefore(at))
                .isPresent();
    }
}
