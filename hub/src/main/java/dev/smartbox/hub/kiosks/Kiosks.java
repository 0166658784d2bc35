package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.EditStamp;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.kiosks.KioskAudit.Placed;
import dev.smartbox.hub.kiosks.applications.ApplicationStore;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.rule.Rule;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What admins do with kiosks. */
public final class Kiosks {
    public static final int MAX_NAME = 100;
    public static final int MAX_MOVED = 5000;

    /** So many kiosks are moved or added in one transaction. Each takes many statements, and a block waits for them. */
    public static final int UNDER_LOCK = 10;

    private final Database database;
    private final Feed feed;
    private final Audit audit;
    private final KioskAudit changes;
    private final ZoneId zone;
    private final Clock clock;

    public Kiosks(Database database, Feed feed, Audit audit, ZoneId zone, Clock clock) {
        this.zone = zone;
        this.database = database;
        this.feed = feed;
        this.audit = audit;
        this.changes = new KioskAudit(audit);
        this.clock = clock;
    }

    /** The kiosks of one group, or all of them. Revoked kiosks come last. */
    public Page<Kiosk> list(@Nullable String groupId, Paging paging) {
        return database.read(tx -> KioskStore.page(tx, groupId, paging, clock.instant()));
    }

    public List<Kiosk> all() {
        return database.read(tx -> KioskStore.all(tx, clock.instant()));
    }

    /** The kiosks in service that have, or have not, applied their settings. */
    public Page<Kiosk> listByApplied(@Nullable String groupId, boolean applied, Paging paging) {
        List<Kiosk> found = database.read(tx -> KioskStore.inGroup(tx, groupId, clock.instant()));
        return Page.slice(
                found.stream()
                        .filter(kiosk -> kiosk.inService() && kiosk.settingsApplied() == applied)
                        .toList(),
                paging,
                Kiosk::name);
    }

    public Kiosk get(String id) {
        return database.read(tx -> KioskStore.get(tx, id, clock.instant()));
    }

    /** A new kiosk has no limits and no group, until {@code filling} says otherwise. It must give a name. */
    public EnrollmentCode add(Actor admin, KioskChange filling) {
        return database.write(tx -> {
            feed.lock(tx);
            return EnrollmentCode.issue(tx, add(tx, admin, filling), clock.instant());
        });
    }

    /** Gives the new kiosk's id. */
    String add(Tx tx, Actor admin, KioskChange filling) {
        String id = UUID.randomUUID().toString();
        KioskGroup group = kioskGroup(tx, filling.groupAfter(KioskChoices.BLANK));
        KioskChoices choices =
                filling.appliedTo(KioskChoices.BLANK, null, group, rule -> checkedRule(tx, Rule.OPEN, rule));
        requireApplication(tx, choices.applicationId());
        KioskStore.insert(tx, id, choices, clock.instant());
        changes.kioskAdded(tx, admin, id, new Placed(choices, group));
        return id;
    }

    /** For a replaced SD card. The kiosk keeps its id and rule, and its old token works until the code is used. */
    public EnrollmentCode newCode(Actor admin, String id) {
        return database.write(tx -> {
            audit.record(
                    tx,
                    admin,
                    "machine.code",
                    KioskStore.get(tx, id, clock.instant()).subject(),
                    "");
            return EnrollmentCode.issue(tx, id, clock.instant());
        });
    }

    public void change(Actor admin, String id, KioskChange change, EditStamp seen) {
        database.change(tx -> {
            feed.lock(tx);
            seen.require(KioskStore.get(tx, id, clock.instant()).editable());
            if (apply(tx, admin, id, change)) {
                feed.settingsChanged(tx);
            }
        });
    }

    /**
     * Moves a few at a time, and gives the number that were elsewhere. An unknown kiosk or group moves none. An empty id
     * takes them out of their groups.
     */
    public int regroup(Actor admin, List<String> ids, String groupId) {
        if (ids.isEmpty() || ids.size() > MAX_MOVED) {
            throw Refusal.invalid("kiosk_count", MAX_MOVED);
        }
        if (!database.read(tx -> KioskStore.existing(tx, ids)).containsAll(ids)) {
            throw Refusal.notFound("kiosk");
        }
        return regroupInBatches(admin, ids, groupId);
    }

    int regroupInBatches(Actor admin, List<String> ids, String groupId) {
        return Batches.of(ids, UNDER_LOCK).stream()
                .mapToInt(batch -> database.write(tx -> {
                    feed.lock(tx);
                    return regroup(tx, admin, batch, groupId);
                }))
                .sum();
    }

    /** It locks the kiosks in the order of their ids. One that has been removed meanwhile is left out. */
    int regroup(Tx tx, Actor admin, List<String> ids, String groupId) {
        int moved = 0;
        for (String id : KioskStore.lock(tx, ids)) {
            if (apply(tx, admin, id, KioskChange.toGroup(groupId))) {
                moved++;
            }
        }
        if (moved > 0) {
            feed.settingsChanged(tx);
        }
        return moved;
    }

    /** Says whether anything changed. */
    boolean apply(Tx tx, Actor admin, String id, KioskChange change) {
        KioskChoices stored = KioskStore.choices(tx, id);
        Placed before = new Placed(stored, kioskGroup(tx, stored.groupId()));
        KioskGroup group = kioskGroup(tx, change.groupAfter(stored));
        Placed after = new Placed(
                change.appliedTo(stored, before.group(), group, rule -> checkedRule(tx, before.rule(), rule)), group);
        if (after.choices().equals(stored)) {
            return false;
        }

        if (!Objects.equals(stored.applicationId(), after.choices().applicationId())) {
            requireApplication(tx, after.choices().applicationId());
        }
        changes.kioskChanged(tx, admin, id, before, after);
        KioskStore.update(tx, id, after.choices(), clock.instant());
        if (stored.lockedDown() != after.choices().lockedDown()) {
            NoteStore.write(tx, new Stop.KioskLockdown(id, !stored.lockedDown()), clock.instant());
        }
        if (!Objects.equals(stored.groupId(), after.choices().groupId())) {
            NoteStore.write(tx, new Stop.KioskMoved(id, after.choices().groupId()), clock.instant());
        }
        return true;
    }

    /** The rule to store in place of {@code before}. */
    Rule checkedRule(Tx tx, Rule before, Rule asked) {
        return StoredRules.checked(tx, before, asked, LocalDateTime.ofInstant(clock.instant(), zone));
    }

    private static @Nullable KioskGroup kioskGroup(Tx tx, @Nullable String id) {
        return id == null ? null : KioskGroupStore.get(tx, id);
    }

    /** Refuses an id that no application has. */
    static void requireApplication(Tx tx, @Nullable String id) {
        if (id != null) {
            ApplicationStore.get(tx, id);
        }
    }

    /**
     * The kiosk empties its cache when it next reaches the hub, and its events stay. One that was never used is removed.
     * Says whether it was.
     */
    public boolean revoke(Actor admin, String id) {
        return database.write(tx -> {
            feed.lock(tx);
            Kiosk kiosk = KioskStore.get(tx, id, clock.instant());
            boolean unused = KioskStore.isUnused(tx, id);
            audit.record(tx, admin, unused ? "machine.delete" : "machine.revoke", kiosk.subject(), "");
            // Also before a removal, so that a restore does not bring its code back.
            KioskStore.revoke(tx, id, clock.instant());
            if (unused) {
                KioskStore.delete(tx, id);
            }
            feed.settingsChanged(tx);
            return unused;
        });
    }
}
