package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditSubject;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import java.time.Clock;
import java.time.Instant;

/** Applies a note about kiosks that came back after a restore. The caller holds the feed's lock. */
public final class KioskReplay {
    private final Feed feed;
    private final Audit audit;
    private final Clock clock;

    public KioskReplay(Feed feed, Audit audit, Clock clock) {
        this.feed = feed;
        this.audit = audit;
        this.clock = clock;
    }

    /** Says whether it stopped something. */
    public boolean apply(Tx tx, Stop.OfKiosks stop, Instant at) {
        return switch (stop) {
            case Stop.SiteLockdown(boolean on) -> site(tx, on);
            case Stop.GroupLockdown group -> group(tx, group);
            case Stop.KioskLockdown own -> kiosk(tx, own.kioskId());
            case Stop.KioskMoved move -> kiosk(tx, move.kioskId());
            case Stop.KioskDevice device -> device(tx, device, at);
            case Stop.CodesRevoked codes ->
                NoteStore.newestLike(tx, new Stop.KioskDevice(codes.kioskId(), null, false, null))
                        .filter(device -> usedRevokedCode(tx, device))
                        .map(device -> device(tx, device, clock.instant()))
                        .orElse(false);
        };
    }

    private boolean site(Tx tx, boolean on) {
        if (!Lockdowns.setSite(tx, on, clock.instant())) {
            return false;
        }
        done(tx, on ? "site.lockdown" : "site.lockdown-lift", AuditSubject.named(""));
        return on;
    }

    private boolean group(Tx tx, Stop.GroupLockdown note) {
        boolean stopped = false;
        KioskGroup group = KioskGroupStore.find(tx, note.groupId()).orElse(null);
        if (group != null && group.lockedDown() != note.on()) {
            KioskGroupStore.update(tx, group.withLockdown(note.on()), clock.instant());
            done(tx, note.on() ? "machine-group.lockdown" : "machine-group.lockdown-lift", group.subject());
            stopped = note.on();
        }
        for (Stop stop : NoteStore.newest(tx, Stop.KioskMoved.SUBJECTS)) {
            if (stop instanceof Stop.KioskMoved member && note.groupId().equals(member.groupId())) {
                stopped |= kiosk(tx, member.kioskId());
            }
        }
        return stopped;
    }

    /** A move to another group is lost. If that group is locked down, the kiosk's own switch takes its place. */
    private boolean kiosk(Tx tx, String id) {
        if (!KioskStore.exists(tx, id)) {
            return false;
        }
        KioskChoices stored = KioskStore.choices(tx, id);
        boolean own = NoteStore.newestLike(tx, new Stop.KioskLockdown(id, true))
                .map(Stop.KioskLockdown::on)
                .orElse(stored.lockedDown());
        boolean on = own
                || NoteStore.newestLike(tx, new Stop.KioskMoved(id, null))
                        .map(Stop.KioskMoved::groupId)
                        .filter(groupId -> !groupId.equals(stored.groupId()) && isLockedDown(tx, groupId))
                        .isPresent();
        if (on == stored.lockedDown()) {
            return false;
        }
        KioskStore.update(tx, id, stored.withLockdown(on), clock.instant());
        done(tx, on ? "machine.lockdown" : "machine.lockdown-lift", new AuditSubject(id, stored.name()));
        return on;
    }

    private static boolean isLockedDown(Tx tx, String groupId) {
        return NoteStore.newestLike(tx, new Stop.GroupLockdown(groupId, true))
                .map(Stop.GroupLockdown::on)
                .or(() -> KioskGroupStore.find(tx, groupId).map(KioskGroup::lockedDown))
                .orElse(false);
    }

    private boolean device(Tx tx, Stop.KioskDevice note, Instant at) {
        if (!KioskStore.exists(tx, note.kioskId())) {
            return false;
        }
        // The note's time decides which of the ended device's last entries are taken.
        Instant when = at.isAfter(clock.instant()) ? clock.instant() : at;
        Kiosk before = KioskStore.get(tx, note.kioskId(), clock.instant());
        String tokenHash = note.tokenHash();
        boolean enrolls = tokenHash != null && KioskStore.byToken(tx, tokenHash).isEmpty();
        if (enrolls) {
            KioskStore.enroll(tx, note.kioskId(), requireNonNull(tokenHash), note.codeMadeAt(), when);
            done(tx, "machine.enroll", before.subject());
        }
        boolean revoked = note.revoked() || usedRevokedCode(tx, note);
        if (revoked && (enrolls || !before.revoked())) {
            KioskStore.revoke(tx, note.kioskId(), when);
            done(tx, "machine.revoke", before.subject());
        }
        return !before.revoked() && (revoked || (enrolls && before.enrolledAt() != null));
    }

    private static boolean usedRevokedCode(Tx tx, Stop.KioskDevice note) {
        Instant madeAt = note.codeMadeAt();
        return madeAt != null
                && NoteStore.newestLike(tx, new Stop.CodesRevoked(note.kioskId()), madeAt.plusMillis(1))
                        .isPresent();
    }

    private void done(Tx tx, String action, AuditSubject subject) {
        feed.settingsChanged(tx);
        audit.recordReplayed(tx, action, subject);
    }
}
