package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.rule.Rule;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** What admins do with groups of kiosks. A change to a group writes one row, however many kiosks it has. */
public final class KioskGroups {
    public static final int MAX_GROUPS = 1000;

    private final Database database;
    private final Feed feed;
    private final Audit audit;
    private final KioskAudit changes;
    private final Kiosks kiosks;
    private final Clock clock;

    public KioskGroups(Database database, Feed feed, Audit audit, Kiosks kiosks, Clock clock) {
        this.database = database;
        this.feed = feed;
        this.audit = audit;
        this.changes = new KioskAudit(audit);
        this.kiosks = kiosks;
        this.clock = clock;
    }

    public Page<KioskGroup> list(Paging paging) {
        return database.read(tx -> KioskGroupStore.page(tx, paging));
    }

    public List<KioskGroup> all() {
        return database.read(KioskGroupStore::all);
    }

    public KioskGroup get(String id) {
        return database.read(tx -> KioskGroupStore.get(tx, id));
    }

    /** The group's kiosks that its rule and its closed dates do not reach. */
    public List<Kiosk> withOwnRule(String id) {
        return database.read(tx -> KioskStore.inGroup(tx, id, clock.instant())).stream()
                .filter(kiosk -> kiosk.ownRule() && !kiosk.revoked())
                .toList();
    }

    /** {@code filling} gets a group with no name, no limits and no settings. */
    public KioskGroup add(Actor admin, UnaryOperator<KioskGroup> filling) {
        KioskGroup blank =
                new KioskGroup(UUID.randomUUID().toString(), "", Rule.OPEN, KioskGroupSettings.NONE, false, 0);
        return database.write(tx -> {
            feed.lock(tx);
            if (KioskGroupStore.count(tx) >= MAX_GROUPS) {
                throw Refusal.conflict("too_many_kiosk_groups", MAX_GROUPS);
            }
            KioskGroup group = checked(tx, blank, filling.apply(blank));
            KioskGroupStore.insert(tx, group, clock.instant());
            if (group.lockedDown()) {
                NoteStore.write(tx, new Stop.GroupLockdown(group.id(), true), clock.instant());
            }
            changes.groupAdded(tx, admin, group);
            return group;
        });
    }

    public KioskGroup change(Actor admin, String id, UnaryOperator<KioskGroup> change) {
        return database.write(tx -> {
            feed.lock(tx);
            KioskGroup before = KioskGroupStore.get(tx, id);
            KioskGroup after = checked(tx, before, change.apply(before));
            if (!after.equals(before)) {
                KioskGroupStore.update(tx, after, clock.instant());
                if (after.lockedDown() != before.lockedDown()) {
                    NoteStore.write(tx, new Stop.GroupLockdown(id, after.lockedDown()), clock.instant());
                }
                feed.settingsChanged(tx);
                changes.groupChanged(tx, admin, before, after);
            }
            return after;
        });
    }

    /** Refused while the group has a working join key, or a kiosk that is not revoked. The revoked ones leave it. */
    public void delete(Actor admin, String id) {
        kiosks.regroupInBatches(admin, database.read(tx -> revokedOfUnused(tx, id)), "");
        database.change(tx -> {
            feed.lock(tx);
            kiosks.regroup(tx, admin, revokedOfUnused(tx, id), "");
            audit.record(
                    tx,
                    admin,
                    "machine-group.delete",
                    KioskGroupStore.get(tx, id).subject(),
                    "");
            KioskGroupStore.delete(tx, id, clock.instant());
        });
    }

    /** Refuses a group that is in use. The kiosks are read first, so that one which joins meanwhile is not among them. */
    private List<String> revokedOfUnused(Tx tx, String id) {
        List<String> members = KioskStore.idsInGroup(tx, id);
        KioskGroup group = KioskGroupStore.get(tx, id);
        if (group.kiosks() > 0) {
            throw Refusal.conflict("kiosk_group_not_empty", group.kiosks());
        }
        if (KioskGroupStore.hasJoinKey(tx, id, clock.instant())) {
            throw Refusal.conflict("kiosk_group_has_join_key");
        }
        return members;
    }

    private KioskGroup checked(Tx tx, KioskGroup before, KioskGroup asked) {
        KioskGroup group = asked.withName(Input.text("name", asked.name(), Kiosks.MAX_NAME))
                .withRule(kiosks.checkedRule(tx, before.rule(), asked.rule()));
        if (KioskGroupStore.hasNamesake(tx, group)) {
            throw Refusal.conflict("kiosk_group_name_taken", group.name());
        }
        Kiosks.requireApplication(tx, group.settings().applicationId());
        return group;
    }
}
