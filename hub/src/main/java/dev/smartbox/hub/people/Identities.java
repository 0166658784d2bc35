package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.feed.Feed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What admins say about who is who: answers to "same person?", and merges. */
public final class Identities {
    public static final int MAX_ANSWERS = 1000;

    /** Two people side by side. */
    public record Comparison(IdentityQuestion question, People.Details earlier, People.Details later) {}

    private final Database database;
    private final Feed feed;
    private final People people;
    private final PersonPublisher publisher;
    private final PersonMerger merger;
    private final Audit audit;

    public Identities(
            Database database, Feed feed, People people, PersonPublisher publisher, PersonMerger merger, Audit audit) {
        this.database = database;
        this.feed = feed;
        this.people = people;
        this.publisher = publisher;
        this.merger = merger;
        this.audit = audit;
    }

    /** Oldest first. */
    public Page<IdentityQuestion> questions(Paging paging) {
        return database.read(tx -> QuestionStore.page(tx, paging));
    }

    public Page<Comparison> comparisons(Paging paging) {
        return database.read(tx -> QuestionStore.page(tx, paging).map(question -> compare(tx, question)));
    }

    public List<Comparison> about(String personId) {
        return database.read(tx -> QuestionStore.about(tx, List.of(personId)).stream()
                .map(question -> compare(tx, question))
                .toList());
    }

    private Comparison compare(Tx tx, IdentityQuestion question) {
        return new Comparison(
                question, people.details(tx, question.earlierUserId()), people.details(tx, question.laterUserId()));
    }

    /**
     * Answers all of them, or none if one is out of date. "Yes" merges the later person into the earlier one. It takes a few
     * at a time, so that a block never waits, and stops at a question that goes out of date meanwhile.
     */
    public void answer(Actor admin, List<String> questionIds, boolean samePerson) {
        Input.number("ids", questionIds.size(), 1, MAX_ANSWERS);
        List<String> everyone = peopleIn(questionIds);
        if (samePerson) {
            PersonMerger.requireMergeable(everyone);
        }
        Set<String> waiting = new LinkedHashSet<>(questionIds);
        int all = waiting.size();
        while (!waiting.isEmpty()) {
            List<String> next =
                    waiting.stream().limit(Batches.IDENTITIES_UNDER_LOCK).toList();
            int done = all - waiting.size();
            waiting.removeAll(database.write(tx -> answerFirst(tx, admin, next, samePerson, done)));
        }
    }

    /** Gives the ids of the questions that it has closed: one answer may settle another. */
    private Set<String> answerFirst(Tx tx, Actor admin, List<String> ids, boolean samePerson, int done) {
        feed.lock(tx);
        // An answer may change whom a later question is about, so that one is left for the next transaction.
        Set<String> involved = new HashSet<>();
        List<IdentityQuestion> apart = new ArrayList<>();
        for (IdentityQuestion question : open(tx, ids, done)) {
            if (question.people().stream().anyMatch(involved::contains)) {
                break;
            }
            involved.addAll(question.people());
            apart.add(question);
        }
        Set<String> closed = new HashSet<>();
        QuestionStore.about(tx, involved).forEach(question -> closed.add(question.id()));
        publish(tx, answer(tx, admin, apart, samePerson));
        closed.removeAll(QuestionStore.open(tx, closed).keySet());
        return closed;
    }

    /** Whether "yes" to all of these would make one person of three or more. */
    public boolean sharePeople(List<String> questionIds) {
        List<String> ids = peopleIn(questionIds);
        return Set.copyOf(ids).size() < ids.size();
    }

    private List<String> peopleIn(List<String> questionIds) {
        return database.read(tx -> open(tx, questionIds.stream().distinct().toList(), 0)).stream()
                .flatMap(question -> question.people().stream())
                .toList();
    }

    /** For a person who has exactly one open question. */
    public void answerFor(Actor admin, String personId, boolean samePerson) {
        change(tx -> {
            List<IdentityQuestion> open = QuestionStore.about(
                    tx, List.of(PersonStore.get(tx, personId).id()));
            if (open.isEmpty()) {
                throw Refusal.conflict("no_doubt");
            }
            if (open.size() > 1) {
                throw Refusal.conflict("several_questions");
            }
            return answer(tx, admin, open, samePerson);
        });
    }

    /** What the survivor would be after {@link #merge}. */
    public Person preview(String survivorId, String mergedId) {
        return database.read(tx -> merger.result(tx, PersonStore.get(tx, survivorId), PersonStore.get(tx, mergedId)));
    }

    /** Repeating it changes nothing. */
    public void merge(Actor admin, String survivorId, String mergedId) {
        if (survivorId.equals(mergedId)) {
            throw Refusal.conflict("merge_with_self");
        }
        change(tx -> {
            Person survivor = PersonStore.get(tx, survivorId);
            Person merged = PersonStore.get(tx, mergedId);
            if (survivor.equals(merged)) {
                return List.of();
            }
            if (!survivor.id().equals(survivorId) || !merged.id().equals(mergedId)) {
                // The admin would be merging someone whom they have not seen.
                throw Refusal.conflict("already_merged");
            }
            return merger.merge(tx, admin, survivor, merged);
        });
    }

    /** Nobody is in two of the questions. It gives the people to refresh. */
    private List<String> answer(Tx tx, Actor admin, List<IdentityQuestion> questions, boolean samePerson) {
        List<String> ids = questions.stream()
                .flatMap(question -> question.people().stream())
                .toList();
        Map<String, Person> found = PersonStore.getAll(tx, ids);
        Function<String, Person> person = id -> requireNonNull(found.get(id));
        if (samePerson) {
            List<PersonMerger.Merge> merges = questions.stream()
                    .map(question -> new PersonMerger.Merge(
                            person.apply(question.earlierUserId()), person.apply(question.laterUserId())))
                    .toList();
            audit.recordAll(
                    tx,
                    admin,
                    merges.stream()
                            .map(merge -> new Audit.Line(
                                    "user.same-person",
                                    merge.merged().subject(),
                                    merge.survivor().name().value()))
                            .toList());
            return merger.merge(tx, admin, merges);
        }
        QuestionStore.answerNo(tx, questions);
        // One row for each, and neither names the other: a person's export holds only their own data.
        audit.recordAll(
                tx,
                admin,
                ids.stream()
                        .map(id -> new Audit.Line(
                                "user.other-person", person.apply(id).subject(), ""))
                        .toList());
        return ids;
    }

    /** In the order of the ids. {@code done} is the number of questions that this request has answered already. */
    private static List<IdentityQuestion> open(Tx tx, List<String> ids, int done) {
        Map<String, IdentityQuestion> open = QuestionStore.open(tx, ids);
        if (!open.keySet().containsAll(ids)) {
            throw done == 0 ? Refusal.conflict("question_outdated") : Refusal.conflict("answered_in_part", done);
        }
        return ids.stream().map(open::get).toList();
    }

    /** {@code work} returns the ids of the people to refresh. */
    private void change(Function<Tx, List<String>> work) {
        database.change(tx -> {
            feed.lock(tx);
            publish(tx, work.apply(tx));
        });
    }

    private void publish(Tx tx, List<String> personIds) {
        publisher.refresh(tx, personIds);
        publisher.sources().outdatePlans(tx);
    }
}
