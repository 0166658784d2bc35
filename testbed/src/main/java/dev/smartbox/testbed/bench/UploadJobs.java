package dev.smartbox.testbed.bench;

import static dev.smartbox.testbed.bench.JobSite.expect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import java.util.Map;

/** The jobs that begin with an import of people, or a sheet of qualifications. */
final class UploadJobs {
    private final JobSite site;
    private final HubClient admin;
    private final int rows;
    private String qualification = "";

    UploadJobs(JobSite site) {
        this.site = site;
        admin = site.admin();
        rows = site.scaled(FileRow.USUAL_COUNT);
    }

    void importPeople() {
        byte[] file = FileRow.file(FileRow.localPeople(rows));
        site.timeWithoutHashes(
                TimedJob.IMPORT, rows, () -> expectRows(TimedJob.IMPORT, admin.post("/users/import", file), "added"));
    }

    void renameGroup() {
        String group = importedGroup();
        String name = "Lokalni 2";
        LightKiosk kiosk = site.witness();
        site.time(TimedJob.GROUP_RENAME, () -> {
            admin.patch(group, Map.of("name", name)).ok();
            expect(
                    TimedJob.GROUP_RENAME,
                    rows,
                    kiosk.awaitPeople(rows, person -> person.namesOfGroups().contains(name)));
        });
    }

    void deleteGroup() {
        String group = importedGroup();
        site.time(TimedJob.GROUP_DELETE, () -> admin.delete(group).ok());
    }

    private String importedGroup() {
        return "/groups/" + admin.ids("/groups?search=Lokalni").getFirst();
    }

    void importSheet() {
        qualification = admin.create("/qualifications", Map.of("name", "Wózki widłowe"));
        byte[] sheet = site.pick(site.plant().staff(), rows).stream()
                .map(person -> person.name() + "," + person.number() + ",2099-12-31")
                .collect(joining("\n", "name,employee number,Wózki widłowe\n", ""))
                .getBytes(UTF_8);
        site.time(
                TimedJob.SHEET,
                () -> admin.post("/qualifications/import", sheet).ok());
        expectRows(TimedJob.SHEET, admin.get("/qualifications/" + qualification + "/holders"), "total");
    }

    void deleteQualification() {
        site.time(
                TimedJob.WITHDRAWAL,
                () -> admin.delete("/qualifications/" + qualification).ok());
    }

    String qualification() {
        return qualification;
    }

    private void expectRows(TimedJob job, HttpReply reply, String count) {
        expect(job, rows, reply.ok().required(count).asLong());
    }
}
