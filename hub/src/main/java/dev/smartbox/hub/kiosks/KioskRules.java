package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditSubject;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.hub.sources.mirror.GroupStore;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.GroupKeys;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Finds or changes a person, or a group of people, in the rules of all kiosks and kiosk groups at once. */
public final class KioskRules {
    private final Database database;
    private final Feed feed;
    private final Audit audit;
    private final Clock clock;

    public KioskRules(Database database, Feed feed, Audit audit, Clock clock) {
        this.database = database;
        this.feed = feed;
        this.audit = audit;
        this.clock = clock;
    }

    /** The names of the kiosk groups, and of the kiosks with their own rule, that admit this group of people. */
    public List<String> admittingGroup(Tx tx, String key) {
        return places(tx, rule -> rule.admit() != null && rule.admit().groups().contains(key));
    }

    /** The same for a qualification that they require. */
    public List<String> requiring(Tx tx, String qualificationId) {
        return places(tx, rule -> rule.required().contains(qualificationId));
    }

    private List<String> places(Tx tx, Predicate<Rule> chosen) {
        return Stream.concat(
                        KioskGroupStore.all(tx).stream()
                                .filter(group -> chosen.test(group.rule()))
                                .map(KioskGroup::name),
                        KioskStore.all(tx, clock.instant()).stream()
                                .filter(kiosk -> !kiosk.revoked() && kiosk.ownRule() && chosen.test(kiosk.rule()))
                                .map(Kiosk::name))
                .toList();
    }

    /** The rules that name a person, and their history. */
    public PersonalRows personalRows() {
        return new PersonalRows() {
            @Override
            public Set<String> tables() {
                return Set.of("machines", "machine_groups", "rule_history");
            }

            @Override
            public void move(Tx tx, Map<String, String> survivors) {
                replacePeople(tx, survivors);
            }

            @Override
            public void erase(Tx tx, String id) {
                removePerson(tx, id);
            }

            @Override
            public Map<String, List<?>> export(Tx tx, String id) {
                return Map.of("namedAt", RuleHistoryStore.placesNaming(tx, id));
            }

            @Override
            public long prune(Tx tx, Cutoffs before) {
                return RuleHistoryStore.prune(tx, before.events());
            }
        };
    }

    /** Takes a person out of every rule that names or named them. The caller holds the feed's lock. */
    private void removePerson(Tx tx, String personId) {
        rewritePeople(
                tx,
                Set.of(personId),
                admit -> new Rule.Admit(
                        admit.groups(),
                        admit.users().stream()
                                .filter(id -> !id.equals(personId))
                                .toList()));
    }

    /** Names the survivors of merges in place of the others. The caller holds the feed's lock. */
    private void replacePeople(Tx tx, Map<String, String> survivors) {
        int rules = rewritePeople(
                tx,
                survivors.keySet(),
                admit -> admit.users().stream().anyMatch(survivors::containsKey)
                        ? StoredRules.renamed(admit, id -> survivors.getOrDefault(id, id))
                        : admit);
        if (rules > 0) {
            Feed.renew(tx, List.copyOf(survivors.values()), Long.MAX_VALUE);
            NoteStore.write(tx, Stop.ViewsChanged.byThisEdit(), clock.instant());
        }
    }

    /**
     * The history comes first, so that it does not take this for a change of rule. It has the present rules too. Every kiosk
     * is locked in any case, so an upload that is under way ends first, and any later one sees this transaction.
     */
    private int rewritePeople(Tx tx, Set<String> personIds, UnaryOperator<Rule.Admit> change) {
        KioskStore.lockAll(tx);
        return RuleHistoryStore.rewrite(tx, personIds, change) ? rewriteRules(tx, changedBy(tx, change), change) : 0;
    }

    /**
     * Names another group in every rule that names this one, and gives the number of those rules. It takes a few at a time,
     * so that a block never waits, and each batch has its row in the audit list.
     */
    public int replaceGroup(Actor admin, String oldKey, String newKey) {
        NameDirectory.Entry old = database.read(tx -> group(tx, Input.verbatim("from", oldKey, Rule.MAX_NAME_LENGTH)));
        String nextKey = database.read(tx -> replacement(
                        tx, old, GroupStore.keys(tx).keyOf(Input.verbatim("to", newKey, Rule.MAX_NAME_LENGTH))))
                .id();
        UnaryOperator<Rule.Admit> change = admit -> admit.groups().contains(oldKey)
                ? StoredRules.regrouped(admit, key -> key.equals(oldKey) ? nextKey : key)
                : admit;
        return Batches.of(database.read(tx -> changedBy(tx, change)), Kiosks.UNDER_LOCK).stream()
                .mapToInt(batch -> database.write(tx -> {
                    feed.lock(tx);
                    NameDirectory.Entry next = replacement(tx, old, nextKey);
                    int rules = rewriteRules(tx, batch, change);
                    if (rules > 0) {
                        audit.record(
                                tx,
                                admin,
                                "rule.replace-group",
                                AuditSubject.named(GroupKeys.label(old.id(), old.name())),
                                "to=" + next.id(),
                                Message.of("audit.group-replaced", GroupKeys.label(next.id(), next.name()), rules));
                    }
                    return rules;
                }))
                .sum();
    }

    private static NameDirectory.Entry replacement(Tx tx, NameDirectory.Entry old, String key) {
        NameDirectory.Entry next = group(tx, key);
        if (next.gone() || next.id().equals(old.id())) {
            throw Refusal.invalid("bad_replacement");
        }
        return next;
    }

    private static NameDirectory.Entry group(Tx tx, String key) {
        return NameDirectory.named(tx, NameDirectory.Kind.GROUPS, List.of(key)).getFirst();
    }

    /** The ids of the kiosk groups, and then of the kiosks, whose present rule this would change. */
    private static List<String> changedBy(Tx tx, UnaryOperator<Rule.Admit> change) {
        return Stream.concat(
                        KioskGroupStore.all(tx).stream().map(group -> Map.entry(group.id(), group.rule())),
                        KioskStore.ownRules(tx).entrySet().stream())
                .filter(owned -> !owned.getValue().withAdmit(change).equals(owned.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Changes the rules of these kiosks and kiosk groups, and gives the number that changed. The caller holds the feed's lock. */
    private int rewriteRules(Tx tx, List<String> ids, UnaryOperator<Rule.Admit> change) {
        Instant now = clock.instant();
        int changed = 0;
        for (String id : KioskStore.lock(tx, ids)) {
            KioskChoices choices = KioskStore.choices(tx, id);
            Rule own = choices.rule();
            if (own != null && !own.withAdmit(change).equals(own)) {
                KioskStore.update(tx, id, choices.withRule(own.withAdmit(change)), now);
                changed++;
            }
        }
        for (KioskGroup group : KioskGroupStore.all(tx)) {
            Rule rule = group.rule().withAdmit(change);
            if (ids.contains(group.id()) && !rule.equals(group.rule())) {
                KioskGroupStore.update(tx, group.withRule(rule), now);
                changed++;
            }
        }
        if (changed > 0) {
            feed.settingsChanged(tx);
        }
        return changed;
    }
}
