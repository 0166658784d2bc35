package dev.smartbox.testbed.bench;

import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.Release;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Every job of the hub at a usual site and at ten times that, and the heaviest beside the previous release. */
final class JobsBench {
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);
    private static final Set<TimedJob> ON_H2_ONLY = EnumSet.of(TimedJob.BACKUP, TimedJob.RESTORE, TimedJob.NOTES);
    private static final double SHARE_OF_WRITES = 0.2;

    private final Lab lab;
    private final JobChoice choice;

    private JobsBench(Lab lab) {
        this.lab = lab;
        choice = lab.choice();
    }

    static void run(Lab lab) {
        new JobsBench(lab).run();
    }

    private void run() {
        lab.doing("The seed is " + choice.seed());
        Map<Storage, JobSite> large = new EnumMap<>(Storage.class);
        for (Storage storage : choice.storages()) {
            Set<TimedJob> jobs =
                    choice.jobs(job -> job != TimedJob.UPGRADE && (storage == Storage.H2 || !ON_H2_ONLY.contains(job)));
            if (!jobs.isEmpty()) {
                large.put(storage, measureGrowth(storage, jobs));
            }
        }
        if (choice.storages().contains(Storage.H2)
                && !choice.jobs(job -> job == TimedJob.UPGRADE).isEmpty()) {
            measureUpgrade();
        }
        JobSite onH2 = large.get(Storage.H2);
        if (onH2 != null && !choice.isAlone()) {
            compare(onH2);
        }
    }

    private JobSite measureGrowth(Storage storage, Set<TimedJob> jobs) {
        JobSite usual = JobDay.run(lab, storage, 1, Release.CURRENT, jobs).site();
        JobDay day = JobDay.run(lab, storage, JobSite.LARGE, Release.CURRENT, jobs);
        JobSite large = day.site();
        for (TimedJob job : jobs) {
            lab.report(Result.atMost(
                    storage + ". " + job.title() + ", against the usual size",
                    large.effort(job).processor(),
                    usual.effort(job).processor(),
                    job.mostGrowth()));
        }
        Map.Entry<TimedJob, Duration> slowest = large.slowestStop();
        lab.report(Result.under(
                storage + ". The slowest block or lockdown, during '" + slowest.getKey() + "'",
                slowest.getValue(),
                Stops.LONGEST_WAIT));
        lab.report(Result.none(storage + ". Blocks and lockdowns that failed", large.failedStops()));
        if (jobs.contains(TimedJob.RESTORE)) {
            lab.report(Result.bytesAtMost(
                    "H2. The file after all this, against the restored one", day.fileBytes(), day.restoredBytes(), 2));
        }
        return large;
    }

    private void measureUpgrade() {
        HubProcess first = JobDay.firstRelease(lab, JobSite.LARGE);
        DiskJobs.Upgrade present = DiskJobs.upgrade(lab, first, Release.CURRENT);
        lab.doing("upgrade: " + Result.text(present.effort().processor()) + " of the processor");
        lab.report(Result.under("H2. The longest silence in the upgrade's log", present.silence(), LONGEST_SILENCE));
        lab.report(Result.bytesAtMost(
                "H2. The file after the upgrade, against that of 1.0.0", present.bytes(), DiskJobs.fileSize(first), 2));
        if (!choice.isAlone()) {
            reportFaster(
                    TimedJob.UPGRADE,
                    present.effort(),
                    DiskJobs.upgrade(lab, first, Release.PREVIOUS).effort());
        }
    }

    private void compare(JobSite present) {
        Set<TimedJob> jobs = choice.jobs(job -> job.isCompared() && job != TimedJob.UPGRADE);
        if (jobs.isEmpty()) {
            return;
        }
        lab.doing("The same jobs in the previous release");
        JobSite earlier = JobDay.run(lab, Storage.H2, JobSite.LARGE, Release.PREVIOUS, jobs)
                .site();
        jobs.stream()
                .filter(TimedJob::isCompared)
                .forEach(job -> reportFaster(job, present.effort(job), earlier.effort(job)));
        if (jobs.contains(TimedJob.EVENTS)) {
            lab.report(Result.bytesAtMost(
                    "H2. Written for those events, against the previous release",
                    present.effort(TimedJob.EVENTS).written(),
                    earlier.effort(TimedJob.EVENTS).written(),
                    SHARE_OF_WRITES));
        }
    }

    private void reportFaster(TimedJob job, Effort present, Effort earlier) {
        lab.report(Result.faster(
                "H2. " + job.title() + ", against the previous release",
                present.processor(),
                earlier.processor(),
                job.timesFaster()));
    }
}
