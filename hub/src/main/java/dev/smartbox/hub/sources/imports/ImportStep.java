package dev.smartbox.hub.sources.imports;

import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.Person;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.PulledRow;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an import does about one row. */
sealed interface ImportStep {
    PulledRow row();

    record Refuse(PulledRow row, Message problem) implements ImportStep {}

    /**
     * Adds or updates a person.
     *
     * @param before null for someone new
     * @param replaces the person who had the employee number under another name
     * @param takenFrom the cards that others must give up for this row's card
     * @param joins the keys of local groups, some of which may be new
     */
    record Write(
            PulledRow row,
            @Nullable Person before,
            Person after,
            @Nullable Person replaces,
            boolean givesCard,
            List<Card> takenFrom,
            List<String> joins,
            List<String> leaves)
            implements ImportStep {

        boolean changesNothing() {
            return after.equals(before) && !givesCard && joins.isEmpty() && leaves.isEmpty();
        }

        /**
         * Whether this step, which was planned again just now, does what the earlier one meant to, and undoes no edit. A
         * block or a new role makes no difference, because a step keeps them.
         *
         * @param unnumbered the ids of those whose employee number the import itself has given to someone else
         */
        boolean carriesOut(Write planned, Set<String> unnumbered) {
            Person expected = planned.before;
            boolean samePerson = (before == null || expected == null)
                    ? Objects.equals(before, expected)
                    : replaceable(before)
                            .equals(replaceable(
                                    unnumbered.contains(expected.id()) ? expected.withoutNumber() : expected));
            return samePerson
                    && (replaces == null
                            || (planned.replaces != null && replaces.id().equals(planned.replaces.id())))
                    && givesCard == planned.givesCard
                    && ids(planned.takenFrom).containsAll(ids(takenFrom))
                    && joins.equals(planned.joins)
                    && Set.copyOf(leaves).equals(Set.copyOf(planned.leaves));
        }

        /** Who they are, and what a row can change. */
        private static List<@Nullable Object> replaceable(Person person) {
            return Arrays.asList(
                    person.id(),
                    person.name(),
                    person.employeeNumber(),
                    person.dates().from(),
                    person.dates().until());
        }

        private static List<String> ids(List<Card> cards) {
            return cards.stream().map(Card::id).toList();
        }
    }
}
