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
    private final ListJobs lists;
    private final FleetJobs fleet;
    private final JournalJobs journals;
    private @Nullable Path backup;
    private @Nullable HubProcess restored;
    private long fileBytes;
    private long restoredBytes;

    private JobDay(JobSite site) {
        this.site = site;
        syncs = new SyncJobs(site);
        uploads = new UploadJobs(site);
        lists = new ListJobs(site);
        fleet = new FleetJobs(site);
        journals = new JournalJobs(site, fleet.kiosks());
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
            case LIST -> lists.uploadNew();
            case LIST_CHANGE -> lists.change();
            case SHEET -> uploads.importSheet();
            case REQUIRES -> fleet.require(uploads.qualification());
            case RULE -> fleet.narrowRule();
            case MOVE -> fleet.moveAll();
            case WITHDRAWAL -> uploads.deleteQualification();
            case LOAD -> fleet.loadNewKiosks();
            case EVENTS -> journals.uploadEvents();
            case NEW_HOLDERS -> syncs.giveCardsToOthers();
            case QUESTIONS -> syncs.answerQuestions();
            case LEAVERS -> syncs.dismissAThird();
            case HOLD -> syncs.approveHold();
            case EXPORT -> syncs.export();
            case ERASE -> syncs.erase();
            case CSV -> ReadingJobs.download(site, fleet.firstKiosk());
            case PAGES -> ReadingJobs.openPages(site, fleet.firstKiosk());
            case JOIN -> fleet.join();
            case GROUP_REPLACE -> fleet.replaceGroup();
            case RECORDS -> journals.uploadRecords();
            case LIST_WAITING -> lists.uploadForLater();
            case PANEL -> new PanelJob(site, lists).run();
            case DATES_END -> lists.endTogether();
            case LIST_DELETE -> lists.delete();
            case BACKUP -> backup = DiskJobs.backUp(site);
            case RESTORE -> {
                long restingSince = System.nanoTime();
                restored = DiskJobs.restore(site, requireNonNull(backup));
                restoredBytes = DiskJobs.fileSize(restored);
                if (site.isLarge()) {
                    fileBytes = DiskJobs.sizeAfterRest(site, restingSince);
                }
            }
            case NOTES ->
                NotesJob.run(site, requireNonNull(restored), fleet.kiosks().getFirst());
            case RETENTION -> journals.deleteOld();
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
