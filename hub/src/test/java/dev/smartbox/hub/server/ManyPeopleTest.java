package dev.smartbox.hub.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.EditStamp;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.people.DateKeeper;
import dev.smartbox.hub.people.IdentityQuestion;
import dev.smartbox.hub.people.NewTime;
import dev.smartbox.hub.people.Person;
import dev.smartbox.hub.people.PersonChange;
import dev.smartbox.simulator.SimulatedEmployee;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Work on more people than one transaction takes. Each test acts between two of its transactions. */
class ManyPeopleTest extends OnBothDatabases {
    private static final int PEOPLE = Batches.PEOPLE_UNDER_LOCK + 2;
    private static final Actor ADMIN = Actor.CONSOLE;

    private List<SimulatedEmployee> employees = List.of();
    private List<String> ids = List.of();

    @BeforeEach
    void hire() {
        employees = IntStream.range(0, PEOPLE)
                .mapToObj(number -> staff.hire("700" + number, "Dawna", "Osoba" + number))
                .toList();
        site.sync();
        ids = texts(admin.all("/users?search=dawna"), "id");
    }

    @Test
    void aBlockCommitsBetweenAnswersAndAQuestionThatGoesOutOfDateStopsThem() {
        employees.forEach(person -> staff.rename(person, "Nowy", "N" + person.lastName()));
        site.sync();

        withoutJobs(hub -> {
            List<IdentityQuestion> asked =
                    hub.identities.questions(Paging.first(PEOPLE)).items();
            afterNextCommit(hub, () -> {
                assertThat(hub.identities.questions(Paging.first(1)).total()).isEqualTo(82);
                hub.people.change(ADMIN, asked.get(60).laterUserId(), PersonChange.block(true), EditStamp.ANY);
                hub.identities.answer(ADMIN, List.of(asked.getLast().id()), false);
            });

            assertThatThrownBy(() -> hub.identities.answer(
                            ADMIN, asked.stream().map(IdentityQuestion::id).toList(), true))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("answered before that: 100");
            assertThat(hub.identities.questions(Paging.first(PEOPLE)).items()).containsExactly(asked.get(100));
            assertThat(asked.subList(0, 100)).allSatisfy(question -> {
                Person person = hub.people.details(question.laterUserId()).person();
                assertThat(person.id()).isEqualTo(question.earlierUserId());
                assertThat(person.active()).isEqualTo(!question.equals(asked.get(60)));
            });
        });
    }

    @Test
    void theNextStartFinishesTheDeletionOfAGroup() {
        withoutJobs(hub -> {
            String group = hub.localGroups.add(ADMIN, "Agencja").id();
            hub.localGroups.setMembers(ADMIN, group, ids, true);
            assertThat(hub.localGroups.get(group).memberCount()).isEqualTo(PEOPLE);
            afterNextCommit(hub, () -> {
                throw new IllegalStateException("The hub stops");
            });

            assertThatThrownBy(() -> hub.localGroups.delete(ADMIN, group)).hasMessage("The hub stops");
            assertThat(ids)
                    .filteredOn(id -> !hub.people.details(id).groups().isEmpty())
                    .hasSize(2);
        });

        String last = Collections.max(ids);
        await().atMost(Duration.ofSeconds(60))
                .until(() ->
                        site.admin().get("/users/" + last).ok().get("groups").isEmpty());
    }

    @Test
    void datesThatFallDueTogetherAreTakenInBatchesAndInTheOrderOfTheirTimes() {
        Instant end = site.clock
                .instant()
                .plus(Duration.ofDays(1))
                .truncatedTo(ChronoUnit.DAYS)
                .plus(Duration.ofDays(1));
        withoutJobs(hub -> {
            for (String id : ids) {
                Instant own = id.equals(ids.getLast()) ? end.minusSeconds(1) : end;
                hub.people.change(ADMIN, id, PersonChange.dates(new NewTime(null), new NewTime(own)), EditStamp.ANY);
            }
            site.clock.advance(Duration.ofDays(3));
            List<Long> active = new ArrayList<>();
            hub.watch.whenChanged(() -> active.add(hub.people.countActive()));

            new DateKeeper(hub.database, hub.feed, hub.publisher, site.clock).tick();

            assertThat(active).containsExactly(101L, 1L, 0L);
        });
    }

    private static void afterNextCommit(HubWiring hub, Runnable action) {
        hub.watch.whenChanged(() -> {
            hub.watch.whenChanged(() -> {});
            action.run();
        });
    }

    private void withoutJobs(Consumer<HubWiring> work) {
        site.restart(() -> {
            try (Database stopped = Database.open(site.settings().database());
                    HubWiring hub = new HubWiring(site.settings(), stopped, site.clock)) {
                work.accept(hub);
            }
        });
    }
}
