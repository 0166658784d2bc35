package dev.smartbox.hub.sources.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.site.SiteKey;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.PersonPublisher;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.groups.LocalGroups;
import dev.smartbox.hub.sources.registry.MirrorRecords;
import dev.smartbox.hub.sources.rows.RowHashing;
import dev.smartbox.protocol.wire.Json;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Files that take two transactions, with something happening between the two. */
class ImportInBatchesTest extends OnBothDatabases {
    private static final int ROWS = Batches.PEOPLE_UNDER_LOCK + 5;
    private static final String PATH = "/users/import";

    private static String file(IntFunction<String> numberEndAndGroup) {
        return IntStream.range(0, ROWS)
                .mapToObj(row -> "Osoba Próbna %d;%d;%s".formatted(row, 8_100_000 + row, numberEndAndGroup.apply(row)))
                .collect(joining("\n", "name;card;employee number;valid until;groups\n", ""));
    }

    private static String until(int year) {
        return file(row -> "A" + row + ";" + year + "-06-30;Agencja " + year);
    }

    /** Imports as a second replica would, whose first commit is followed by {@code between}. */
    private void importWith(String file, Runnable between) {
        AtomicBoolean first = new AtomicBoolean(true);
        Feed feed = new Feed(() -> {
            if (first.getAndSet(false)) {
                between.run();
            }
        });
        try (Database database = Database.openAsItIs(site.settings().database())) {
            Site place = Site.load(
                    database, site.settings().bcryptCost(), site.settings().zone());
            Audit audit = new Audit(database, site.clock);
            PersonPublisher publisher = new PersonPublisher(feed, new MirrorRecords(), site.clock);
            LocalWriter writer = new LocalWriter(
                    new People(database, place, feed, publisher, audit),
                    new LocalGroups(database, feed, publisher, (tx, key) -> List.of(), audit, site.clock),
                    publisher,
                    audit,
                    place);
            FileIntake intake = new FileIntake(
                    database, place, new RowHashing(database, place, SiteKey.inDirectory(site.data), feed, site.clock));
            new Importer(database, intake, new ImportBatches(database, feed, audit), writer, site.clock)
                    .importNow(Actor.CONSOLE, file.getBytes(UTF_8), UTF_8, false, any -> true);
        }
    }

    private List<JsonNode> people() {
        return admin.all("/users?search=probna");
    }

    /** People are written in the order of their ids. */
    private String lastWritten() {
        return "/users/" + Collections.max(texts(people(), "id"));
    }

    @Test
    void aFileThatTakesLongToSaveIsNotShownAsLost() {
        try (Database database = Database.openAsItIs(site.settings().database())) {
            FileJobs jobs = new FileJobs(database, site.clock);
            database.change(tx -> {
                ImportStore.insert(tx, "job", "people", 0, site.clock.instant());
                ImportStore.setFile(tx, "job", Json.write(new ImportFile(List.of(), List.of())), site.clock.instant());
            });

            jobs.finish("people", "job", file -> {
                site.clock.advance(Duration.ofMinutes(2));
                await().until(() -> jobs.get("people", "job") instanceof FileJobs.Hashing);
                return new FileJobs.Done(1, 2, 3);
            });
            assertThat(jobs.get("people", "job")).isEqualTo(new FileJobs.Done(1, 2, 3));
        }
    }

    @Test
    void aCrashIsFinishedByTheSameFileAndNeitherABlockNorAnEditIsUndone() {
        assertThatThrownBy(() -> importWith(until(2090), () -> {
                    throw new IllegalStateException("power cut");
                }))
                .hasMessage("power cut");
        assertThat(texts(admin.all("/audit"), "action")).doesNotContain("user.import");
        assertHas(admin.post(PATH, until(2090)).ok(), "{'added': 5, 'unchanged': 100, 'newGroups': []}");

        String last = lastWritten();
        importWith(until(2091), () -> admin.patch(last, Map.of("blocked", true)).ok());
        assertThat(admin.get(last).ok().get("blocked").asBoolean()).isTrue();
        assertThat(texts(people(), "validUntil")).hasSize(ROWS).allMatch(end -> end.startsWith("2091"));
        assertThat(kiosk.users()).hasSize(ROWS - 1);

        assertThatThrownBy(() -> importWith(
                        until(2092),
                        () -> admin.patch(last, Map.of("validUntil", "2020-01-01T00:00:00Z"))
                                .ok()))
                .hasMessageContaining("saved: 100 of 105");
        assertThat(admin.get(last).ok().get("validUntil").asText()).startsWith("2020");
        assertHas(admin.post(PATH + "?preview=true", until(2092)).ok(), "{'updated': 5, 'unchanged': 100}");
    }

    @Test
    void numbersThatPassAlongTheWholeFileDoNotStopItAndARaceAddsNobodyTwice() {
        assertThatThrownBy(() -> importWith(
                        until(2090), () -> admin.post(PATH, until(2090)).ok()))
                .hasMessageContaining("saved: 100 of 105");
        assertThat(people()).hasSize(ROWS);

        String shifted = file(row -> "A" + (row + 1) % ROWS);
        assertHas(admin.post(PATH, shifted).ok(), "{'added': 0, 'updated': 105}");
        assertHas(admin.post(PATH, shifted).ok(), "{'unchanged': 105}");

        // Everyone takes a new number, and as many new people take the old ones.
        String replaced = file(row -> "B" + row)
                + IntStream.range(0, ROWS)
                        .mapToObj(row -> "\nKtoś Nowy " + row + ";;A" + row)
                        .collect(joining());
        assertHas(admin.post(PATH, replaced).ok(), "{'added': 105, 'updated': 105}");
        assertHas(admin.post(PATH, replaced).ok(), "{'unchanged': 210}");
        assertThat(admin.all("/identity-questions")).hasSize(ROWS);
    }

    @Test
    void aCrashLosesNoQuestionAboutANumberThatPassesToANewPerson() {
        admin.post(PATH, until(2090)).ok();
        // All but one give their numbers to new people, so a batch of 100 would end between two such rows.
        String replaced = file(row -> "B" + row + ";2091-06-30")
                + IntStream.range(1, ROWS)
                        .mapToObj(row -> "\nKtoś Nowy " + row + ";;A" + row)
                        .collect(joining());

        assertThatThrownBy(() -> importWith(replaced, () -> {
                    throw new IllegalStateException("power cut");
                }))
                .hasMessage("power cut");
        admin.post(PATH, replaced).ok();

        assertThat(admin.all("/identity-questions")).hasSize(ROWS - 1);
    }

    @Test
    void aFileCanBeCancelledOnlyUntilItIsBeingApplied() {
        try (Database database = Database.openAsItIs(site.settings().database())) {
            String file = Json.write(new ImportFile(List.of(), List.of()));
            database.change(tx -> {
                List.of("hashing", "ready", "applied")
                        .forEach(id -> ImportStore.insert(tx, id, "people", 1, site.clock.instant()));
                List.of("ready", "applied").forEach(id -> ImportStore.advance(tx, id, 1, file, site.clock.instant()));
            });
            FileJobs jobs = new FileJobs(database, site.clock);
            FileJobs.Done done = new FileJobs.Done(1, 0, 0);

            jobs.finish("people", "applied", taken -> {
                List.of("hashing", "ready", "applied").forEach(id -> jobs.cancel("people", id));
                return done;
            });

            assertThat(jobs.get("people", "applied")).isEqualTo(done);
            assertThat(jobs.get("people", "hashing")).isEqualTo(new FileJobs.Lost());
            assertThat(jobs.get("people", "ready")).isEqualTo(new FileJobs.Lost());
        }
    }

    @Test
    void aQualificationIsGivenToManyAndDeletedWithAnAuditEntryForEach() {
        admin.post(PATH, until(2090)).ok();
        String forklift = "/qualifications/" + admin.create("/qualifications", Map.of("name", "Wózki"));
        String sheet = file(row -> "A" + row + ";2090-06-30").replace("valid until;groups", "Wózki");

        assertHas(admin.post("/qualifications/import", sheet).ok(), "{'added': 105}");
        assertThat(admin.all(forklift + "/holders")).hasSize(ROWS);
        admin.delete(forklift).ok();

        assertThat(texts(admin.all("/audit"), "action"))
                .containsOnlyOnce("qualification.import", "qualification.delete")
                .filteredOn("user.unqualify"::equals)
                .hasSize(ROWS);
    }
}
