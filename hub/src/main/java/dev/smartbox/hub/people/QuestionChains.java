package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.text.TypedText;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The people who are linked to some others through open questions, and what that means for each. */
final class QuestionChains {
    private final Set<String> people = new LinkedHashSet<>();
    private final Map<String, String> earlierNames = new HashMap<>();
    private final Set<String> stopped = new HashSet<>();

    QuestionChains(Tx tx, SourceRecords sources, Collection<String> personIds, Instant now) {
        Set<IdentityQuestion> questions = new LinkedHashSet<>();
        List<String> next = personIds.stream().filter(people::add).toList();
        while (!next.isEmpty()) {
            List<IdentityQuestion> found = Batches.of(next).stream()
                    .flatMap(batch -> QuestionStore.about(tx, batch).stream())
                    .toList();
            questions.addAll(found);
            next = found.stream()
                    .flatMap(question -> question.people().stream())
                    .filter(people::add)
                    .toList();
        }

        Map<String, PersonQueries.Asked> rows = new HashMap<>();
        Set<String> asked = questions.stream()
                .flatMap(question -> question.people().stream())
                .collect(toSet());
        Set<String> holders = new HashSet<>();
        for (List<String> batch : Batches.of(asked)) {
            sources.of(tx, batch).forEach(record -> holders.add(record.personId()));
            PersonQueries.asked(tx, batch, now).forEach(row -> rows.put(row.id(), row));
        }

        Map<String, List<String>> laterOnes = new HashMap<>();
        for (IdentityQuestion question : questions.stream()
                .sorted(Comparator.comparing(IdentityQuestion::askedAt))
                .toList()) {
            PersonQueries.Asked earlier = requireNonNull(rows.get(question.earlierUserId()));

            earlierNames.putIfAbsent(question.earlierUserId(), earlier.name());
            earlierNames.put(question.laterUserId(), earlier.name());
            laterOnes
                    .computeIfAbsent(question.earlierUserId(), id -> new ArrayList<>())
                    .add(question.laterUserId());
            // The number has gone back to its earlier holder, who is now the later one to have it.
            if (question.kind() == IdentityQuestion.Kind.RENAMED
                    && !holders.contains(question.laterUserId())
                    && holders.contains(question.earlierUserId())) {
                laterOnes
                        .computeIfAbsent(question.laterUserId(), id -> new ArrayList<>())
                        .add(question.earlierUserId());
            }
        }
        asked.stream().filter(id -> requireNonNull(rows.get(id)).stops()).forEach(id -> stopAfter(id, laterOnes));
    }

    private void stopAfter(String blockedId, Map<String, List<String>> laterOnes) {
        Deque<String> waiting = new ArrayDeque<>(List.of(blockedId));
        while (!waiting.isEmpty()) {
            laterOnes.getOrDefault(waiting.remove(), List.of()).stream()
                    .filter(id -> !id.equals(blockedId) && stopped.add(id))
                    .forEach(waiting::add);
        }
    }

    /** Those who were asked for, and everyone linked to them. */
    Set<String> people() {
        return people;
    }

    Person.@Nullable Doubt doubtAbout(String personId) {
        String name = earlierNames.get(personId);
        return name == null ? null : new Person.Doubt(new TypedText(name), stopped.contains(personId));
    }
}
