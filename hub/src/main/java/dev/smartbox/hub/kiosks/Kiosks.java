package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNullElse;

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
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.EditStamp;
import dev.smartbox.hub.web.Input;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.provisioning.plan.GroupKeys;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What admins do with kiosks. */
public final class Kiosks {
    public static final int MAX_NAME = 100;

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

    /** Revoked kiosks come last. */
    public Page<Kiosk> list(Paging paging) {
        return database.read(tx -> KioskStore.page(tx, paging, clock.instant()));
    }

    public List<Kiosk> all() {
        return database.read(tx -> KioskStore.all(tx, clock.instant()));
    }

    public Kiosk get(String id) {
        return database.read(tx -> KioskStore.get(tx, id, clock.instant()));
    }

    public EnrollmentCode add(Actor admin, String name, Rule asked) {
        return add(admin, name, asked, null);
    }

    public EnrollmentCode add(Actor admin, String name, Rule asked, @Nullable String applicationId) {
        AuditSubject kiosk = new AuditSubject(UUID.randomUUID().toString(), Input.text("name", name, MAX_NAME));
        return database.write(tx -> {
            feed.lock(tx);
            Rule rule = withSurvivors(tx, asked);
            KioskStore.insert(tx, kiosk.id(), kiosk.name(), rule);
            audit.record(tx, admin, "machine.add", kiosk, "", describe(tx, Rule.OPEN, rule));
            setApplication(tx, admin, kiosk.id(), applicationId);
            return EnrollmentCode.issue(tx, kiosk.id(), clock.instant());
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

    /** A null leaves its field alone. */
    public void change(Actor admin, String id, @Nullable String name, @Nullable Rule asked, EditStamp seen) {
        database.change(tx -> {
            feed.lock(tx);
            Rule rule = asked == null ? null : withSurvivors(tx, asked);
            Kiosk before = KioskStore.get(tx, id, clock.instant());
            seen.require(before.editable());
            AuditSubject kiosk =
                    new AuditSubject(id, name == null ? before.name() : Input.text("name", name, MAX_NAME));
            KioskStore.update(tx, id, kiosk.name(), requireNonNullElse(rule, before.rule()));
            feed.settingsChanged(tx);

            if (!kiosk.name().equals(before.name())) {
                audit.record(
                        tx, admin, "machine.rename", kiosk, before.name(), Message.of("run.formerly", before.name()));
            }
            if (rule != null && !rule.equals(before.rule())) {
                audit.record(tx, admin, "machine.rule", kiosk, Json.write(rule), describe(tx, before.rule(), rule));
            }
        });
    }

    /** A null takes the kiosk's application away. */
    public void setApplication(Actor admin, String id, @Nullable String applicationId) {
        database.change(tx -> {
            feed.lock(tx);
            setApplication(tx, admin, id, applicationId);
        });
    }

    private void setApplication(Tx tx, Actor admin, String id, @Nullable String applicationId) {
        Kiosk kiosk = KioskStore.get(tx, id, clock.instant());
        if (!Objects.equals(kiosk.applicationId(), applicationId)) {
            Message name = applicationId == null
                    ? Message.of("application.none")
                    : Message.verbatim(ApplicationStore.get(tx, applicationId).name());
            KioskStore.setApplication(tx, id, applicationId);
            feed.settingsChanged(tx);
            audit.record(
                    tx, admin, "machine.application", kiosk.subject(), requireNonNullElse(applicationId, ""), name);
        }
    }

    private static Message describe(Tx tx, Rule before, Rule after) {
        return RuleDifference.between(before, after, (kind, ids) -> NameDirectory.named(tx, kind, ids));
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

    /** The names of the kiosks whose rule names this group. */
    public List<String> admittingGroup(Tx tx, String key) {
        return KioskStore.all(tx, clock.instant()).stream()
                .filter(kiosk -> !kiosk.revoked()
                        && kiosk.rule().admit() != null
                        && kiosk.rule().admit().groups().contains(key))
                .map(Kiosk::name)
                .toList();
    }

    /** Takes a person out of every rule that names them. The caller holds the feed's lock. */
    public void unname(Tx tx, String personId) {
        rewriteRules(
                tx,
                admit -> new Rule.Admit(
                        admit.groups(),
                        admit.users().stream()
                                .filter(id -> !id.equals(personId))
                                .toList()));
    }

    /** Names the survivor of a merge in place of the other person. The caller holds the feed's lock. */
    public void move(Tx tx, String fromId, String toId) {
        rewriteRules(
                tx,
                admit -> admit.users().contains(fromId) ? renamed(admit, id -> id.equals(fromId) ? toId : id) : admit);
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
                            ? regrouped(admit, key -> key.equals(oldKey) ? next.id() : key)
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

    /**
     * Gives the number of rules that changed. It locks every kiosk, so an upload that is under way ends first, and any
     * later one sees this transaction.
     */
    private int rewriteRules(Tx tx, UnaryOperator<Rule.Admit> change) {
        KioskStore.lockAll(tx);
        int changed = 0;
        for (Kiosk kiosk : KioskStore.all(tx, clock.instant())) {
            Rule rule = kiosk.rule().withAdmit(change);
            if (!rule.equals(kiosk.rule())) {
                KioskStore.update(tx, kiosk.id(), kiosk.name(), rule);
                feed.settingsChanged(tx);
                changed++;
            }
        }
        return changed;
    }

    /** A rule may name someone who has been merged since it was written, or a group in another spelling. */
    private static Rule withSurvivors(Tx tx, Rule rule) {
        return rule.withAdmit(admit ->
                regrouped(renamed(admit, PersonStore.survivors(tx, admit.users())), GroupStore.keys(tx)::keyOf));
    }

    private static Rule.Admit regrouped(Rule.Admit admit, UnaryOperator<String> newKey) {
        return new Rule.Admit(admit.groups().stream().map(newKey).distinct().toList(), admit.users());
    }

    private static Rule.Admit renamed(Rule.Admit admit, UnaryOperator<String> newId) {
        return new Rule.Admit(
                admit.groups(), admit.users().stream().map(newId).distinct().toList());
    }
}
