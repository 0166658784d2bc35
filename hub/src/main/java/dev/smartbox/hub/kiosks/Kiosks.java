package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.applications.ApplicationStore;
import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.audit.AuditSubject;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.db.Paging;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.directory.NameDirectory;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.EditStamp;
import dev.smartbox.hub.web.Input;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.provisioning.plan.GroupKeys;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What admins do with kiosks. */
public final class Kiosks {
    public static final int MAX_NAME = 100;
    public static final int MAX_MOVED = 5000;

    private final Database database;
    private final Feed feed;
    private final Audit audit;
    private final Clock clock;

    public Kiosks(Database database, Feed feed, Audit audit, Clock clock) {
        this.database = database;
        this.feed = feed;
        this.audit = audit;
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
        String id = UUID.randomUUID().toString();
        return database.write(tx -> {
            feed.lock(tx);
            KioskGroup group = kioskGroup(tx, filling.groupAfter(KioskChoices.BLANK));
            KioskChoices choices =
                    filling.appliedTo(KioskChoices.BLANK, null, group, rule -> StoredRules.tidied(tx, rule));
            applicationName(tx, choices.applicationId());
            KioskStore.insert(tx, id, choices, clock.instant());
            AuditSubject kiosk = new AuditSubject(id, choices.name());
            audit.record(
                    tx, admin, "machine.add", kiosk, "", StoredRules.describe(tx, Rule.OPEN, choices.ruleIn(group)));
            recordSwitches(tx, admin, kiosk, new Placed(KioskChoices.BLANK, null), new Placed(choices, group));
            return EnrollmentCode.issue(tx, id, clock.instant());
        });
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

    /** Moves all of them or none, and gives the number that were elsewhere. An empty id takes them out of their groups. */
    public int regroup(Actor admin, List<String> ids, String groupId) {
        if (ids.isEmpty() || ids.size() > MAX_MOVED) {
            throw Refusal.invalid("kiosk_count", MAX_MOVED);
        }
        return database.write(tx -> {
            feed.lock(tx);
            return regroup(tx, admin, ids, groupId);
        });
    }

    int regroup(Tx tx, Actor admin, List<String> ids, String groupId) {
        KioskStore.lockAll(tx);
        Map<String, KioskGroup> groups =
                KioskGroupStore.all(tx).stream().collect(toMap(KioskGroup::id, group -> group));
        int moved = 0;
        for (String id : ids) {
            if (apply(
                    tx,
                    admin,
                    id,
                    KioskChange.toGroup(groupId),
                    wanted -> groups.containsKey(wanted) ? groups.get(wanted) : kioskGroup(tx, wanted))) {
                moved++;
            }
        }
        if (moved > 0) {
            feed.settingsChanged(tx);
        }
        return moved;
    }

    /** A kiosk's own choices, with the group that they name. */
    private record Placed(KioskChoices choices, @Nullable KioskGroup group) {
        Rule rule() {
            return choices.ruleIn(group);
        }

        @Nullable
        String applicationId() {
            return choices.applicationIn(group);
        }

        Message groupName() {
            return group == null ? Message.of("change.no-group") : Message.verbatim(group.name());
        }
    }

    private boolean apply(Tx tx, Actor admin, String id, KioskChange change) {
        return apply(tx, admin, id, change, groupId -> kioskGroup(tx, groupId));
    }

    /** Says whether anything changed. */
    private boolean apply(
            Tx tx,
            Actor admin,
            String id,
            KioskChange change,
            Function<@Nullable String, @Nullable KioskGroup> groups) {
        KioskChoices stored = KioskStore.choices(tx, id);
        Placed before = new Placed(stored, groups.apply(stored.groupId()));
        KioskGroup group = groups.apply(change.groupAfter(stored));
        Placed after = new Placed(
                change.appliedTo(stored, before.group(), group, rule -> StoredRules.tidied(tx, rule)), group);
        if (after.choices().equals(stored)) {
            return false;
        }

        AuditSubject kiosk = new AuditSubject(id, after.choices().name());
        if (!kiosk.name().equals(stored.name())) {
            audit.record(tx, admin, "machine.rename", kiosk, stored.name(), Message.of("run.formerly", stored.name()));
        }
        recordSwitches(tx, admin, kiosk, before, after);
        recordRule(tx, admin, kiosk, before, after);
        KioskStore.update(tx, id, after.choices(), clock.instant());
        return true;
    }

    private void recordSwitches(Tx tx, Actor admin, AuditSubject kiosk, Placed before, Placed after) {
        String groupId = after.choices().groupId();
        if (!Objects.equals(before.choices().groupId(), groupId)) {
            audit.record(
                    tx,
                    admin,
                    "machine.group",
                    kiosk,
                    requireNonNullElse(groupId, ""),
                    Message.of("change.group", before.groupName(), after.groupName()));
        }
        String applicationId = after.applicationId();
        if (!Objects.equals(before.applicationId(), applicationId)) {
            audit.record(
                    tx,
                    admin,
                    "machine.application",
                    kiosk,
                    requireNonNullElse(applicationId, ""),
                    applicationName(tx, applicationId));
        }
        if (before.choices().lockedDown() != after.choices().lockedDown()) {
            audit.record(
                    tx, admin, after.choices().lockedDown() ? "machine.lockdown" : "machine.lockdown-lift", kiosk, "");
        }
    }

    private void recordRule(Tx tx, Actor admin, AuditSubject kiosk, Placed before, Placed after) {
        List<Message> sentences = new ArrayList<>();
        boolean own = after.choices().rule() != null;
        if (own != (before.choices().rule() != null)) {
            sentences.add(Message.of(own ? "change.own-rule" : "change.groups-rule"));
        }
        if (!after.rule().equals(before.rule())) {
            sentences.add(StoredRules.describe(tx, before.rule(), after.rule()));
        }
        if (!sentences.isEmpty()) {
            audit.record(tx, admin, "machine.rule", kiosk, Json.write(after.rule()), Message.sentences(sentences));
        }
    }

    private static @Nullable KioskGroup kioskGroup(Tx tx, @Nullable String id) {
        return id == null ? null : KioskGroupStore.get(tx, id);
    }

    /** Refuses an id that no application has. */
    static Message applicationName(Tx tx, @Nullable String id) {
        return id == null
                ? Message.of("application.none")
                : Message.verbatim(ApplicationStore.get(tx, id).name());
    }

    /** The kiosk empties its cache when it next reaches the hub. Its events stay. */
    public void revoke(Actor admin, String id) {
        database.change(tx -> {
            feed.lock(tx);
            audit.record(
                    tx,
                    admin,
                    "machine.revoke",
                    KioskStore.get(tx, id, clock.instant()).subject(),
                    "");
            KioskStore.revoke(tx, id, clock.instant());
            feed.settingsChanged(tx);
        });
    }

    /** The names of the kiosk groups, and of the kiosks with their own rule, that admit this group of people. */
    public List<String> admittingGroup(Tx tx, String key) {
        Predicate<Rule> admits =
                rule -> rule.admit() != null && rule.admit().groups().contains(key);
        return Stream.concat(
                        KioskGroupStore.all(tx).stream()
                                .filter(group -> admits.test(group.rule()))
                                .map(KioskGroup::name),
                        KioskStore.all(tx, clock.instant()).stream()
                                .filter(kiosk -> !kiosk.revoked() && kiosk.ownRule() && admits.test(kiosk.rule()))
                                .map(Kiosk::name))
                .toList();
    }

    /** Takes a person out of every rule that names or named them. The caller holds the feed's lock. */
    public void unname(Tx tx, String personId) {
        rewritePerson(
                tx,
                personId,
                admit -> new Rule.Admit(
                        admit.groups(),
                        admit.users().stream()
                                .filter(id -> !id.equals(personId))
                                .toList()));
    }

    /** Names the survivor of a merge in place of the other person. The caller holds the feed's lock. */
    public void move(Tx tx, String fromId, String toId) {
        rewritePerson(
                tx,
                fromId,
                admit -> admit.users().contains(fromId)
                        ? StoredRules.renamed(admit, id -> id.equals(fromId) ? toId : id)
                        : admit);
        DeskCommandStore.move(tx, fromId, toId);
    }

    /** The history comes first, so that it does not take this for a change of rule. */
    private void rewritePerson(Tx tx, String personId, UnaryOperator<Rule.Admit> change) {
        RuleHistory.rewrite(tx, personId, change);
        rewriteRules(tx, change);
    }

    /** Names another group in every rule that names this one, and gives the number of those rules. */
    public int replaceGroup(Actor admin, String oldKey, String newKey) {
        return database.write(tx -> {
            feed.lock(tx);
            NameDirectory.Entry old = group(tx, Input.verbatim("from", oldKey, Rule.MAX_NAME_LENGTH));
            NameDirectory.Entry next =
                    group(tx, GroupStore.keys(tx).keyOf(Input.verbatim("to", newKey, Rule.MAX_NAME_LENGTH)));
            if (next.gone() || next.id().equals(old.id())) {
                throw Refusal.invalid("bad_replacement");
            }
            int rules = rewriteRules(
                    tx,
                    admit -> admit.groups().contains(oldKey)
                            ? StoredRules.regrouped(admit, key -> key.equals(oldKey) ? next.id() : key)
                            : admit);
            if (rules > 0) {
                String nextLabel = GroupKeys.label(next.id(), next.name());
                audit.record(
                        tx,
                        admin,
                        "rule.replace-group",
                        AuditSubject.named(GroupKeys.label(old.id(), old.name())),
                        "to=" + next.id(),
                        Message.of("audit.group-replaced", nextLabel, rules));
            }
            return rules;
        });
    }

    private static NameDirectory.Entry group(Tx tx, String key) {
        return NameDirectory.named(tx, NameDirectory.Kind.GROUPS, List.of(key)).getFirst();
    }

    private int rewriteRules(Tx tx, UnaryOperator<Rule.Admit> change) {
        int changed = StoredRules.rewrite(tx, change, clock.instant());
        if (changed > 0) {
            feed.settingsChanged(tx);
        }
        return changed;
    }
}
