package dev.smartbox.hub.sources.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.CardStore;
import dev.smartbox.hub.people.ExtraCard;
import dev.smartbox.hub.people.IdentityQuestion;
import dev.smartbox.hub.people.LocalMemberStore;
import dev.smartbox.hub.people.NamesakeQuestions;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonPublisher;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.QuestionStore;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.hub.people.groups.LocalGroup;
import dev.smartbox.hub.people.groups.LocalGroups;
import dev.smartbox.hub.sources.rows.RowGroups;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.PulledRow;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes what an import of people changes. */
public record LocalWriter(People people, LocalGroups groups, PersonPublisher publisher, Audit audit, Site site) {
    Writing begin(Actor admin, RowGroups named) {
        return new Writing(admin, named);
    }

    /** One import. It remembers what its earlier batches did. */
    final class Writing {
        private final Actor admin;
        private final RowGroups named;
        private final Map<String, String> lastingKeys = new HashMap<>();
        private final Set<String> unnumbered = new HashSet<>();

        private Writing(Actor admin, RowGroups named) {
            this.admin = admin;
            this.named = named;
        }

        /** The caller holds the feed's lock. The rows are planned again, and refused if they would now do something else. */
        void write(Tx tx, List<ImportStep.Write> planned) {
            Instant now = publisher.now();
            List<PulledRow> rows = planned.stream().map(ImportStep::row).toList();
            LocalPeople state = LocalPeople.lookUp(tx, rows);
            List<ImportStep.Write> steps = checked(tx, planned, LocalChanges.of(rows, state, now));
            makeGroups(tx, steps);

            List<Card> taken =
                    steps.stream().flatMap(step -> step.takenFrom().stream()).toList();
            Set<String> touched = writePeople(tx, steps, now);
            taken.forEach(card -> touched.add(card.userId()));
            publisher.delete(tx, taken);
            writeCardsAndGroups(tx, steps);
            publisher.refresh(tx, touched);
            audit.recordAll(
                    tx,
                    admin,
                    steps.stream().flatMap(step -> auditLines(step, state)).toList());
        }

        /** In the order of the file. They keep the plan's new ids, and its questions about the earlier holders of numbers. */
        private List<ImportStep.Write> checked(Tx tx, List<ImportStep.Write> planned, List<ImportStep> again) {
            List<String> replacedIds = planned.stream()
                    .flatMap(step -> Stream.ofNullable(step.replaces()))
                    .map(Person::id)
                    .toList();
            Map<String, Person> replaced =
                    PersonStore.byIds(tx, replacedIds).stream().collect(toMap(Person::id, person -> person));
            List<ImportStep.Write> steps = new ArrayList<>();
            for (int at = 0; at < planned.size(); at++) {
                ImportStep.Write first = planned.get(at);
                ImportBatches.requireAsPlanned(
                        again.get(at) instanceof ImportStep.Write write && write.carriesOut(first, unnumbered));
                ImportStep.Write step = (ImportStep.Write) again.get(at);
                Person earlier = first.replaces() == null
                        ? null
                        : replaced.get(first.replaces().id());
                // A merged person's block is now someone else's, so the question cannot simply be left out.
                ImportBatches.requireAsPlanned(first.replaces() == null || earlier != null);
                steps.add(new ImportStep.Write(
                        step.row(),
                        step.before(),
                        step.before() == null ? first.after() : step.after(),
                        earlier,
                        step.givesCard(),
                        step.takenFrom(),
                        step.joins(),
                        step.leaves()));
            }
            steps.sort(Comparator.comparingInt(step -> step.row().number()));
            return steps;
        }

        private void makeGroups(Tx tx, List<ImportStep.Write> steps) {
            List<String> joined = steps.stream()
                    .flatMap(step -> step.joins().stream())
                    .distinct()
                    .toList();
            UnaryOperator<String> made =
                    named.make(tx, admin, groups, joined.stream().filter(key -> !lastingKeys.containsKey(key)));
            List<String> keys = joined.stream()
                    .map(key -> lastingKeys.computeIfAbsent(key, made))
                    .toList();
            ImportBatches.requireAsPlanned(NameDirectory.named(tx, NameDirectory.Kind.GROUPS, keys).stream()
                    .noneMatch(NameDirectory.Entry::gone));
        }

        /** Gives the ids of all whom it changes or asks about. */
        private Set<String> writePeople(Tx tx, List<ImportStep.Write> steps, Instant now) {
            Set<String> freed = freeNumbers(tx, steps);
            Set<String> touched = new LinkedHashSet<>(freed);
            List<PersonStore.Update> updates = new ArrayList<>();
            List<Person> made = new ArrayList<>();
            for (ImportStep.Write step : steps) {
                Person before = step.before();
                Person after = step.after();
                touched.add(after.id());
                if (before == null) {
                    made.add(after);
                } else if (freed.contains(before.id())) {
                    updates.add(new PersonStore.Update(
                            before.withoutNumber(),
                            step.row().employeeNumber().isEmpty() ? after.withoutNumber() : after));
                } else {
                    updates.add(new PersonStore.Update(before, after));
                }
            }
            people.update(tx, updates);
            people.insert(tx, made, now);

            for (ImportStep.Write step : steps) {
                if (step.before() == null && step.replaces() != null) {
                    QuestionStore.ask(
                            tx,
                            IdentityQuestion.Kind.RENAMED,
                            step.replaces().id(),
                            step.after().id(),
                            now);
                }
            }
            touched.addAll(
                    NamesakeQuestions.ask(tx, made.stream().map(Person::id).collect(toSet()), Set.of(), now));
            return touched;
        }

        /** An employee number is unique, so its earlier holder gives it up first, if they still have it. Gives their ids. */
        private Set<String> freeNumbers(Tx tx, List<ImportStep.Write> steps) {
            List<Person> holders = steps.stream()
                    .flatMap(step -> Stream.ofNullable(step.replaces())
                            .filter(earlier -> Objects.equals(
                                    earlier.employeeNumber(), step.after().employeeNumber())))
                    .toList();
            people.update(
                    tx,
                    holders.stream()
                            .map(holder -> new PersonStore.Update(holder, holder.withoutNumber()))
                            .toList());
            Set<String> ids = holders.stream().map(Person::id).collect(toSet());
            unnumbered.addAll(ids);
            return ids;
        }

        private void writeCardsAndGroups(Tx tx, List<ImportStep.Write> steps) {
            List<Card> cards = new ArrayList<>();
            List<Map.Entry<String, String>> members = new ArrayList<>();
            Map<String, List<String>> leaving = new HashMap<>();
            for (ImportStep.Write step : steps) {
                Person person = step.after();
                if (step.givesCard()) {
                    cards.addAll(new ExtraCard(
                                    step.row().cards().getFirst().allHashes().toList(), "", null)
                            .cardsFor(person));
                }
                step.joins()
                        .forEach(key -> members.add(
                                Map.entry(LocalGroup.idIn(requireNonNull(lastingKeys.get(key))), person.id())));
                step.leaves()
                        .forEach(key -> leaving.computeIfAbsent(LocalGroup.idIn(key), first -> new ArrayList<>())
                                .add(person.id()));
            }
            CardStore.insert(tx, cards);
            LocalMemberStore.addAll(tx, members);
            leaving.forEach((groupId, ids) -> LocalMemberStore.remove(tx, groupId, ids));
        }

        private Stream<Audit.Line> auditLines(ImportStep.Write step, LocalPeople state) {
            return Stream.concat(
                    step.takenFrom().stream()
                            .map(card -> new Audit.Line(
                                    "card.remove",
                                    state.holderOf(card).subject(),
                                    card.label().value())),
                    Stream.of(new Audit.Line(
                            step.before() == null ? "user.add" : "user.edit",
                            step.after().subject(),
                            "import",
                            Message.of(
                                    "audit.by-import",
                                    Message.sentences(ImportResult.changes(step, state, named, site))))));
        }
    }
}
