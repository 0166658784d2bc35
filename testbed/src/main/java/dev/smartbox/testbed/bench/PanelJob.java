package dev.smartbox.testbed.bench;

import static dev.smartbox.testbed.bench.JobSite.expect;

import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.rig.HubClient;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * The heavy changes for which the panel has steps of its own. It keeps a file until it is confirmed, and then plans it
 * again. It approves "all" by a stamp of the list. It shows each question with both people, and answers a page at a time.
 */
final class PanelJob {
    private static final int ONE_CHANGED_IN = 10;
    private static final int ONE_LEAVER_IN = 5;
    private static final int ONE_NEW_HOLDER_IN = 50;

    private final JobSite site;
    private final HubClient admin;
    private final ListJobs list;

    PanelJob(JobSite site, ListJobs list) {
        this.site = site;
        this.list = list;
        admin = site.admin();
    }

    /** Both files have all their rows, and known cards. On the list some leave, some get a new name, and all change group. */
    void run() {
        int count = list.rows().size();
        // With no group, since an empty cell changes nothing.
        List<FileRow> local = new ArrayList<>(FileRow.localPeople(count).stream()
                .map(row -> row.withGroup(""))
                .toList());
        int changed = Math.ceilDiv(count, ONE_CHANGED_IN);
        local.subList(0, changed).replaceAll(row -> row.withEnd("2091-12-31"));

        int leavers = Math.ceilDiv(count, ONE_LEAVER_IN);
        int newHolders = Math.ceilDiv(count, ONE_NEW_HOLDER_IN);
        List<FileRow> listed = new ArrayList<>(site.pick(list.rows(), count - leavers));
        listed.replaceAll(row -> row.withGroup("Agencja nocna"));
        listed.subList(0, newHolders).replaceAll(row -> row.withName("Nowy Pracownik " + row.card()));
        // So that the guard holds them at every size of the benchmark.
        admin.patch(list.path(), Map.of("guard", Map.of("least", 0))).ok();

        LightKiosk kiosk = site.witness();
        site.time(TimedJob.PANEL, () -> {
            confirmFile(Urls.IMPORT, local, "import");
            expect(TimedJob.PANEL, changed, kiosk.awaitPeople(changed, person -> true));
            confirmFile(Urls.source(list.id()) + "upload", listed, "confirm");
            approveAll(Urls.source(list.id()), "/held", leavers + newHolders);
            approveAll(Urls.heldGroups(list.id()), "/held-groups", 1);
            answerAll(newHolders);
        });
        list.nowHas(listed);
    }

    private void confirmFile(String form, List<FileRow> rows, String action) {
        String file = Base64.getEncoder().encodeToString(FileRow.file(rows));
        OpenPage page = OpenPage.at(admin, form).send("upload", "file", List.of(file));
        if (!page.values("do").contains(action)) {
            String progress = page.path() + "?poll=true";
            JobSite.await("a file was ready", () -> admin.page(progress).status() != 200);
            page = OpenPage.at(admin, page.path());
        }
        page.press(action, "id");
    }

    private void approveAll(String page, String heldList, int held) {
        expect(TimedJob.PANEL, held, site.total(list.path() + heldList));
        OpenPage.at(admin, page).press("approve", "all");
        expect(TimedJob.PANEL, 0, site.total(list.path() + heldList));
    }

    private void answerAll(int questions) {
        int answered = 0;
        for (OpenPage page = OpenPage.at(admin, Urls.QUESTIONS);
                !page.values("id").isEmpty();
                page = page.press("same-person", "id")) {
            answered += page.values("id").size();
        }
        expect(TimedJob.PANEL, questions, answered);
    }
}
