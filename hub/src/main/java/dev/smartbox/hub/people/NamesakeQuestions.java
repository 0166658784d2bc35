package dev.smartbox.hub.people;

import dev.smartbox.hub.db.Tx;
import dev.smartbox.provisioning.plan.Namesakes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Asks "same person?" about people of one name, when one of them arrives or leaves. */
final class NamesakeQuestions {
    private NamesakeQuestions() {}

    /** Gives the people whom a question may have been asked about. */
    static Set<String> ask(Tx tx, Set<String> arrived, Set<String> left, Instant now) {
        Set<String> keys = new HashSet<>(tx.list(
                "SELECT name_key FROM users WHERE id = ANY(?)",
                row -> row.text("name_key"),
                Stream.concat(arrived.stream(), left.stream()).toList()));
        keys.remove("");

        Map<String, List<Namesakes.Namesake>> byName = new HashMap<>();
        tx.each(
                """
                SELECT id, name_key, blocked AND NOT former_holder AS blocked, made_at, left_at,
                    EXISTS (SELECT 1 FROM upstream_ids i WHERE i.user_id = u.id) AS has_id
                FROM users u WHERE name_key = ANY(?)""",
                row -> byName.computeIfAbsent(row.text("name_key"), key -> new ArrayList<>())
                        .add(new Namesakes.Namesake(
                                row.text("id"),
                                row.flag("blocked"),
                                row.timeOrNull("made_at"),
                                row.timeOrNull("left_at"),
                                row.flag("has_id"))),
                keys);

        Set<String> asked = new HashSet<>();
        for (List<Namesakes.Namesake> sameName : byName.values()) {
            for (Namesakes.Pair pair : Namesakes.toAskAbout(sameName, arrived, left)) {
                QuestionStore.ask(tx, IdentityQuestion.Kind.RENUMBERED, pair.earlierId(), pair.laterId(), now);
                asked.add(pair.laterId());
            }
        }
        return asked;
    }
}
