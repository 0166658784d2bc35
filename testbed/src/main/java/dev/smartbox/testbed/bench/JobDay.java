package dev.smartbox.testbed.bench;

import static java.util.Objects.requireNonNull;

import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.Release;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Does the chosen jobs on one site, one after another. */
final class JobDay {
    private final JobSite site;
    private final SyncJobs syncs;
    private final UploadJobs uploads;
    private final FleetJobs fleet;
    private @Nullable Path backup;
    private long fileBytes;
    private long restoredBytes;

    private JobDay(JobSite site) {
        this.site = site;
        syncs = new SyncJobs(site);
        uploads = new UploadJobs(site);
        fleet = new FleetJobs(site);
    }

    /** The hub is stopped afterwards. */
    static JobDay run(Lab lab, Storage storage, int scale, Release release, Set<TimedJob> jobs) {
        try (JobSite site = new JobSite(lab, storage, scale, release)) {
            JobDay day = new JobDay(site);
            for (TimedJob job : jobs) {
                day.run(job);
                site.plant().vacuum();
            }
            return day;
        }
    }

    /** A stopped hub of release 1.0.0, with its staff and their events. */
    static HubProcess firstRelease(Lab lab, int scale) {
        try (JobSite site = new JobSite(lab, Storage.H2, scale, Release.FIRST)) {
            JobDay day = new JobDay(site);
            day.run(TimedJob.FIRST_SYNC);
            day.fleet.enroll();
            day.run(TimedJob.EVENTS);
            site.plant().hub().stop();
            return site.plant().hub();
        }
    }

    private void run(TimedJob job) {
        switch (job) {
            case FIRST_SYNC, RESYNC -> syncs.sync(job);
            case KIOSKS -> fleet.enrollInGroups();
            case PREVIEW -> syncs.preview();
            case REGROUP -> syncs.regroup();
            case HELD_GROUPS -> syncs.approveGroups();
            case IMPORT -> uploads.importPeople();
            case GROUP_RENAME -> uploads.renameGroup();
            case GROUP_DELETE -> uploads.deleteGroup();
            case LIST -> uploads.uploadList();
            case LIST_CHANGE -> uploads.changeList();
            case SHEET -> uploads.importSheet();
            case REQUIRES -> fleet.require(uploads.qualification());
            case RULE -> fleet.narrowRule();
            case MOVE -> fleet.moveAll();
            case WITHDRAWAL -> uploads.deleteQualification();
            case LOAD -> fleet.loadNewKiosks();
            case EVENTS -> fleet.uploadEvents();
            case NEW_HOLDERS -> syncs.giveCardsToOthers();
            case QUESTIONS -> syncs.answerQuestions();
            case LEAVERS -> syncs.dismissAThird();
            case HOLD -> syncs.approveHold();
            case EXPORT -> syncs.export();
            case ERASE -> syncs.erase();
            case CSV -> ReadingJobs.download(site, fleet.firstKiosk());
            case PAGES -> ReadingJobs.openPages(site, fleet.firstKiosk());
            case BACKUP -> backup = DiskJobs.backUp(site);
            case RESTORE -> {
                long restingSince = System.nanoTime();
                restoredBytes = DiskJobs.restore(site, requireNonNull(backup));
                if (site.isLarge()) {
                    fileBytes = DiskJobs.sizeAfterRest(site, restingSince);
                }
            }
            case UPGRADE -> throw new IllegalArgumentException("An upgrade has a site of its own");
        }
    }

    JobSite site() {
        return site;
    }

    long fileBytes() {
        return fileBytes;
    }

    long restoredBytes() {
        return restoredBytes;
    }
}
