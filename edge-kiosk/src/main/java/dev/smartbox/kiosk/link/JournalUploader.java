package dev.smartbox.kiosk.link;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.journal.JournalBatch;
import dev.smartbox.kiosk.link.HubConnection.ActiveLink;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.KioskReport;
import dev.smartbox.protocol.wire.Receipt;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sends the journal to the hub, oldest first, until each entry is settled. Any thread may call it. */
public final class JournalUploader {
    private static final Logger LOG = Logger.getLogger(JournalUploader.class.getName());

    private final HubConnection connection;
    private final Journal journal;
    private final KioskClock clock;
    private final DataKeySender keySender;
    private volatile @Nullable Message failingBecause;

    /** The hub takes a revoked kiosk's earlier entries, and answers the last upload with 410. */
    private @Nullable HubLink lastUploadSentOn;

    /** The result of one upload. */
    public enum Result {
        MORE,
        DONE,
        OFFLINE
    }

    public JournalUploader(HubConnection connection, Journal journal, KioskClock clock, Supplier<DataKey> dataKey) {
        keySender = new DataKeySender(dataKey);
        this.connection = connection;
        this.journal = journal;
        this.clock = clock;
    }

    /** Sends one batch, even an empty one: a hub that was restored from a backup answers it by asking for a resend. */
    public synchronized Result uploadOnce() {
        ActiveLink active = connection.active();
        if (active.membership().revoked() && active.link().equals(lastUploadSentOn)) {
            return Result.OFFLINE;
        }

        journal.recover();
        if (!journal.keepFor(active.membership().siteId())) {
            failingBecause = Message.of("link.former-events");
            return Result.OFFLINE;
        }
        JournalBatch batch = journal.nextBatch();
        Receipt receipt;
        try {
            receipt = active.link().upload(batch.upload());
            check(receipt, batch, active.membership());
        } catch (HubFailure failure) {
            connection.noteFailure(active, failure);
            if (failure.isRevocationBy(active.membership().siteId())) {
                lastUploadSentOn = active.link();
                failingBecause = null;
            } else {
                failingBecause = failure.reason();
            }
            return Result.OFFLINE;
        }
        failingBecause = null;
        if (receipt.dataKeyId() != null) {
            keySender.sendUnlessHeld(receipt.dataKeyId(), active);
        }

        if (receipt.resend() && batch.after() != null) {
            LOG.info("The hub has lost events, so all that are kept here are sent again");
            journal.resendAll();
            return Result.MORE;
        }
        if (batch.size() > 0) {
            journal.settle(batch, lastAccepted(batch, receipt), clock.read().now());
        }
        return batch.full() ? Result.MORE : Result.DONE;
    }

    boolean isRevoked() {
        return connection.membership().revoked();
    }

    /** Repeats requests until no entry waits. */
    public Result uploadAll() {
        Result result;
        do {
            result = uploadOnce();
        } while (result == Result.MORE);
        return result;
    }

    private static void check(Receipt receipt, JournalBatch batch, Membership membership) {
        if (!receipt.siteId().equals(membership.siteId())) {
            throw HubFailure.otherSite();
        }
        if (!receipt.resend() && receipt.accepted() + receipt.rejected().size() < batch.size()) {
            throw HubFailure.because("link.short-receipt");
        }
    }

    private static @Nullable UUID lastAccepted(JournalBatch batch, Receipt receipt) {
        if (!receipt.rejected().isEmpty()) {
            LOG.warning("The hub rejected %d entries permanently; the first: %s"
                    .formatted(
                            receipt.rejected().size(),
                            receipt.rejected().getFirst().reason()));
        }
        Set<String> rejected =
                receipt.rejected().stream().map(Receipt.Rejection::id).collect(toSet());
        return batch.checkableIds()
                .filter(id -> !rejected.contains(id.toString()))
                .findFirst()
                .orElse(batch.after());
    }

    /** Says whether the hub took it. */
    public boolean report(KioskReport report) {
        ActiveLink active = connection.active();
        try {
            if (!active.membership().revoked()) {
                active.link().report(report);
            }
            return true;
        } catch (HubFailure failure) {
            connection.noteFailure(active, failure);
            return false;
        }
    }

    /** Why the latest upload failed, if it did. */
    public Optional<Message> failingBecause() {
        return Optional.ofNullable(failingBecause);
    }
}
