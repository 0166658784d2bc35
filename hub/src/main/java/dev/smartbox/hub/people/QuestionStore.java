package dev.smartbox.hub.people;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.personal.PersonalRows;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** The {@code identity_questions} table. */
public final class QuestionStore {
    public static final PersonalRows PERSONAL_ROWS = new PersonalRows() {
        @Override
        public Set<String> tables() {
            return Set.of("identity_questions");
        }

        // A "no" that was given about either person holds for the survivor.
        @Override
        public void move(Tx tx, Map<String, String> survivors) {
            tx.updateValues("identity_questions", "earlier_id", survivors);
            tx.updateValues("identity_questions", "later_id", survivors);

            List<Stored> all = allAbout(tx, survivors.values());
            Set<Set<String>> twoPeople =
                    all.stream().filter(Stored::answered).map(Stored::people).collect(toSet());
            Set<List<String>> asked = new HashSet<>();
            List<String> needless = new ArrayList<>();
            List<String> settled = new ArrayList<>();
            for (Stored row : all) {
                if (row.earlierId().equals(row.laterId())) {
                    needless.add(row.id());
                } else if (twoPeople.contains(row.people())) {
                    settled.add(row.id());
                } else if (!asked.add(List.of(row.earlierId(), row.laterId()))) {
                    needless.add(row.id());
                }
            }
            delete(tx, needless);
            close(tx, settled);
        }

        @Override
        public void erase(Tx tx, String id) {
            withdraw(tx, id);
        }
    };

    private static final String COLUMNS = "q.*, q.earlier_id AS earlier_user_id, q.later_id AS later_user_id";
    private static final String QUESTIONS = "SELECT " + COLUMNS + " FROM identity_questions q WHERE ";

    private record Stored(
            String id,
            IdentityQuestion.Kind kind,
            String earlierId,
            String laterId,
            Instant askedAt,
            boolean answered) {
        Set<String> people() {
            return Set.copyOf(List.of(earlierId, laterId));
        }
    }

    private QuestionStore() {}

    static Page<IdentityQuestion> page(Tx tx, Paging paging) {
        return new Select(
                        COLUMNS,
                        "identity_questions q JOIN users e ON e.id = q.earlier_id JOIN users l ON l.id = q.later_id")
                .where("NOT q.answered")
                .matching("(e.search || ' ' || l.search)", paging.search())
                .page(tx, "q.asked_at, e.sort_key, q.id", paging, IdentityQuestion.class);
    }

    /** Those of these questions that are open, by id. */
    static Map<String, IdentityQuestion> open(Tx tx, Collection<String> ids) {
        Map<String, IdentityQuestion> open = new HashMap<>();
        for (List<String> batch : Batches.of(ids)) {
            tx.each(
                    QUESTIONS + "id = ANY(?) AND NOT answered",
                    IdentityQuestion.class,
                    row -> open.put(row.id(), row),
                    batch);
        }
        return open;
    }

    /** The open questions about any of these people, oldest first. */
    public static List<IdentityQuestion> about(Tx tx, Collection<String> personIds) {
        return tx.list(
                QUESTIONS + "earlier_id = ANY(:ids) AND NOT answered UNION " + QUESTIONS
                        + "later_id = ANY(:ids) AND NOT answered ORDER BY asked_at, id",
                IdentityQuestion.class,
                Named.of("ids", personIds));
    }

    /** Asks, unless the hub has asked about these two before. */
    public static void ask(Tx tx, IdentityQuestion.Kind kind, String earlierId, String laterId, Instant now) {
        if (tx.count("identity_questions WHERE earlier_id = ? AND later_id = ?", earlierId, laterId)
                        + tx.count("identity_questions WHERE earlier_id = ? AND later_id = ?", laterId, earlierId)
                == 0) {
            tx.insert(
                    "identity_questions",
                    new Stored(UUID.randomUUID().toString(), kind, earlierId, laterId, now, false));
        }
    }

    /** Closes permanently every question between the two people of each of these. */
    static void answerNo(Tx tx, List<IdentityQuestion> questions) {
        Set<Set<String>> pairs = questions.stream()
                .map(question -> Set.copyOf(question.people()))
                .collect(toSet());
        close(
                tx,
                allAbout(
                                tx,
                                questions.stream()
                                        .map(IdentityQuestion::laterUserId)
                                        .toList())
                        .stream()
                        .filter(row -> pairs.contains(row.people()))
                        .map(Stored::id)
                        .toList());
    }

    /** Gives these people's questions new ids, so that an answer from an old page is refused. */
    public static void renew(Tx tx, Collection<String> personIds) {
        about(tx, personIds)
                .forEach(question -> tx.update(
                        "UPDATE identity_questions SET id = ? WHERE id = ?",
                        UUID.randomUUID().toString(),
                        question.id()));
    }

    /** Deletes all questions about a person, such as one who was made only because a name was mistyped. */
    public static void withdraw(Tx tx, String personId) {
        delete(tx, allAbout(tx, List.of(personId)).stream().map(Stored::id).toList());
    }

    /** Answered ones too, oldest first. */
    private static List<Stored> allAbout(Tx tx, Collection<String> personIds) {
        return tx.list("""
                SELECT * FROM identity_questions WHERE earlier_id = ANY(:ids)
                UNION SELECT * FROM identity_questions WHERE later_id = ANY(:ids) ORDER BY asked_at, id""", Stored.class, Named.of("ids", personIds));
    }

    private static void close(Tx tx, List<String> ids) {
        Batches.of(ids)
                .forEach(batch -> tx.update("UPDATE identity_questions SET answered = TRUE WHERE id = ANY(?)", batch));
    }

    private static void delete(Tx tx, List<String> ids) {
        Batches.of(ids).forEach(batch -> tx.update("DELETE FROM identity_questions WHERE id = ANY(?)", batch));
    }
}
