package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.directory.NameDirectory;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.Message;
import java.time.Instant;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Works on the rules of kiosks and of kiosk groups alike. */
final class StoredRules {
    private StoredRules() {}

    /**
     * Changes every present rule, and gives the number of those that changed. The caller holds the feed's lock. It locks
     * every kiosk, so an upload that is under way ends first, and any later one sees this transaction.
     */
    static int rewrite(Tx tx, UnaryOperator<Rule.Admit> change, Instant now) {
        KioskStore.lockAll(tx);
        int changed = 0;
        for (Map.Entry<String, Rule> own : KioskStore.ownRules(tx).entrySet()) {
            Rule rule = own.getValue().withAdmit(change);
            if (!rule.equals(own.getValue())) {
                KioskStore.update(
                        tx, own.getKey(), KioskStore.choices(tx, own.getKey()).withRule(rule), now);
                changed++;
            }
        }
        for (KioskGroup group : KioskGroupStore.all(tx)) {
            Rule rule = group.rule().withAdmit(change);
            if (!rule.equals(group.rule())) {
                KioskGroupStore.update(tx, group.withRule(rule), now);
                changed++;
            }
        }
        return changed;
    }

    /** A rule may name someone who has been merged since it was written, or a group in another spelling. */
    static Rule tidied(Tx tx, Rule rule) {
        return rule.withAdmit(admit ->
                regrouped(renamed(admit, PersonStore.survivors(tx, admit.users())), GroupStore.keys(tx)::keyOf));
    }

    static Rule.Admit regrouped(Rule.Admit admit, UnaryOperator<String> newKey) {
        return new Rule.Admit(admit.groups().stream().map(newKey).distinct().toList(), admit.users());
    }

    static Rule.Admit renamed(Rule.Admit admit, UnaryOperator<String> newId) {
        return new Rule.Admit(
                admit.groups(), admit.users().stream().map(newId).distinct().toList());
    }

    static Message describe(Tx tx, Rule before, Rule after) {
        return RuleDifference.between(before, after, (kind, ids) -> NameDirectory.named(tx, kind, ids));
    }
}
