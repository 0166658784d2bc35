package dev.smartbox.testbed.bench;

import dev.smartbox.hub.panel.view.Urls;
import java.util.List;
import java.util.stream.Stream;

/** The jobs that only read: downloads and pages. */
final class ReadingJobs {
    private static final int ROUNDS = 3;

    private static final List<String> LISTS = List.of(
            Urls.HOME,
            Urls.USERS,
            Urls.USERS + "?search=testowy",
            Urls.GROUPS,
            Urls.QUESTIONS,
            Urls.AUDIT,
            Urls.SOURCES,
            Urls.ERGOFLOW,
            Urls.HISTORY,
            Urls.MIRROR_USERS,
            Urls.MIRROR_GROUPS,
            Urls.QUALIFICATIONS,
            Urls.KIOSKS,
            Urls.KIOSK_GROUPS,
            Urls.JOINING,
            Urls.LOCKDOWN,
            Urls.ALERTS,
            Urls.EVENTS,
            Urls.RECORDS,
            Urls.VISITORS);

    private ReadingJobs() {}

    static void download(JobSite site, String kiosk) {
        List<String> files = List.of(
                "/users.csv", "/machines.csv", "/events.csv", "/audit.csv", "/machines/" + kiosk + "/access.csv");
        site.time(TimedJob.CSV, () -> files.forEach(path -> fetch(site, path)));
    }

    static void openPages(JobSite site, String kiosk) {
        List<String> pages = Stream.concat(
                        LISTS.stream(),
                        Stream.of(Urls.kiosk(kiosk), Urls.kiosk(kiosk) + "/rule", Urls.ACCESS + "?machineId=" + kiosk))
                .toList();
        site.time(TimedJob.PAGES, () -> {
            for (int round = 0; round < ROUNDS; round++) {
                pages.forEach(path -> fetch(site, path));
            }
        });
    }

    private static void fetch(JobSite site, String path) {
        new View(path, path).fetch(site.admin());
    }
}
