package dev.smartbox.testbed.bench;

import static dev.smartbox.testbed.bench.JobSite.expect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.SealedNote;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** What follows a restore: a kiosk hands its notes back and rebuilds its cache, and the hub syncs. */
final class NotesJob {
    private static final int BLOCKS = 50;

    /** The hub starts a run that it wants within a second. */
    private static final Duration QUIET = Duration.ofSeconds(2);

    private NotesJob() {}

    /** The site goes on with the restored database. The kiosk is one that the backup has. */
    static void run(JobSite site, HubProcess restored, LightKiosk kiosk) {
        HubClient admin = site.admin();
        List<String> before = people(kiosk);
        List<String> blocked = site.pick(before, site.scaled(BLOCKS));
        blocked.forEach(
                id -> admin.patch("/users/" + id, Map.of("blocked", true)).ok());
        List<SealedNote> notes = kiosk.allNotes();

        site.restart(hub -> DiskJobs.moveDatabase(restored, hub));
        site.time(TimedJob.NOTES, () -> {
            kiosk.handBack(notes);
            expect(TimedJob.NOTES, blocked.size(), before.size() - people(kiosk).size());
            JobSite.await("the hub had synced after the restore", () -> endsTheRestore(lastRun(admin)));
        });
        SyncJobs.requireGood(lastRun(admin));
    }

    private static List<String> people(LightKiosk kiosk) {
        return kiosk.wholeFeed().stream()
                .flatMap(page -> page.users().stream())
                .map(FeedUser::id)
                .distinct()
                .toList();
    }

    private static JsonNode lastRun(HubClient admin) {
        return admin.get(SyncJobs.ERGOFLOW + "/sync-history?limit=1").ok().at("/items/0");
    }

    private static boolean endsTheRestore(JsonNode run) {
        return run.required("trigger").asText().equals("RESTORE")
                && run.hasNonNull("finishedAt")
                && Instant.parse(run.required("finishedAt").asText())
                        .plus(QUIET)
                        .isBefore(Clock.systemUTC().instant());
    }
}
