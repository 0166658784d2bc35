package dev.smartbox.testbed.bench;

import static dev.smartbox.testbed.bench.JobSite.expect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.program.Failure;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/** The jobs of one list, from its first upload until it is deleted. */
final class ListJobs {
    /** An upload waits if its time is still ahead once the hub has read the file. */
    private static final Duration TIME_TO_READ = Duration.ofSeconds(4);

    /** How long before an end the measuring begins. */
    private static final Duration HEAD_START = Duration.ofMillis(100);

    private final JobSite site;
    private final HubClient admin;
    private final Clock clock = Clock.systemUTC();
    private String id = "";
    private List<FileRow> rows;

    ListJobs(JobSite site) {
        this.site = site;
        admin = site.admin();
        rows = FileRow.agencyPeople(site.scaled(FileRow.USUAL_COUNT));
    }

    void uploadNew() {
        id = admin.create("/sources", Map.of("name", "Agencja", "kind", "LIST"));
        site.timeWithoutHashes(TimedJob.LIST, rows.size(), () -> upload(TimedJob.LIST, "", "added"));
    }

    void change() {
        endAll("2091-12-31");
        site.time(TimedJob.LIST_CHANGE, () -> upload(TimedJob.LIST_CHANGE, "", "updated"));
    }

    void uploadForLater() {
        endAll("2092-12-31");
        site.time(TimedJob.LIST_WAITING, () -> {
            upload(TimedJob.LIST_WAITING, "?at=" + clock.instant().plus(TIME_TO_READ), "updated");
            JobSite.await(
                    "the upload no longer waited", () -> !admin.get(path()).ok().hasNonNull("waitingUntil"));
        });
        JsonNode run = admin.get(path()).ok().required("lastRun");
        if (!run.required("trigger").asText().equals("WAITING_UPLOAD")) {
            throw new Failure("An upload did not wait: " + run);
        }
        expect(TimedJob.LIST_WAITING, rows.size(), run.required("usersUpdated").asLong());
    }

    /** The end is a few seconds ahead, and the upload that sets it is not timed. If that takes longer, it sets a later one. */
    void endTogether() {
        Duration lead = site.effort(TimedJob.LIST).elapsed().dividedBy(2);
        LightKiosk kiosk = site.witness();
        Instant end;
        do {
            lead = lead.multipliedBy(2);
            end = clock.instant().plus(lead).plusSeconds(2).truncatedTo(ChronoUnit.SECONDS);
            endAll(end.toString());
            upload(TimedJob.DATES_END, "", "updated");
            kiosk.catchUp();
        } while (clock.instant().isAfter(end.minus(HEAD_START)));
        Instant start = end.minus(HEAD_START);
        Wait.until(
                "the end was near", HubClient.LONGEST_RUN, () -> clock.instant().isAfter(start));

        // Each person has a row, and so has their card.
        int removals = 2 * rows.size();
        site.time(
                TimedJob.DATES_END,
                () -> expect(TimedJob.DATES_END, removals, kiosk.awaitIds(removals, page -> page.removed().stream())));
    }

    void delete() {
        site.time(TimedJob.LIST_DELETE, () -> admin.delete(path()).ok());
        expect(TimedJob.LIST_DELETE, 0, site.total("/sources?search=Agencja"));
    }

    private void endAll(String end) {
        rows = rows.stream().map(row -> row.withEnd(end)).toList();
    }

    private void upload(TimedJob job, String query, String count) {
        JsonNode reply =
                admin.send("PUT", path() + "/list" + query, FileRow.file(rows)).ok();
        expect(job, rows.size(), reply.required(count).asLong());
    }

    String id() {
        return id;
    }

    /** In the API. */
    String path() {
        return "/sources/" + id;
    }

    List<FileRow> rows() {
        return rows;
    }

    /** For a file that was uploaded in another way. */
    void nowHas(List<FileRow> uploaded) {
        rows = uploaded;
    }
}
