package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.directory.NameDirectory;
import dev.smartbox.hub.mirror.GroupStore;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.Message;
import java.util.function.UnaryOperator;

/** Works on one rule, of a kiosk or of a kiosk group. */
final class StoredRules {
    private StoredRules() {}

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
