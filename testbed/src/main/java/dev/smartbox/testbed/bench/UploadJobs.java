package dev.smartbox.testbed.bench;

import static dev.smartbox.testbed.bench.JobSite.expect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import java.util.Map;
import java.util.stream.IntStream;

/** The jobs that begin with an uploaded file. At the large site each file has as many rows as the hub takes. */
final class UploadJobs {
    private static final int ROWS = 1_000;

    private final JobSite site;
    private final HubClient admin;
    private final int rows;
    private String list = "";
    private String qualification = "";

    UploadJobs(JobSite site) {
        this.site = site;
        admin = site.admin();
        rows = site.scaled(ROWS);
    }

    void importPeople() {
        byte[] file = people("Pracownik Lokalny", 8_000_000, 2090, "Lokalni");
        site.timeWithoutHashes(
                TimedJob.IMPORT, rows, () -> expectRows(TimedJob.IMPORT, admin.post("/users/import", file), "added"));
    }

    void renameGroup() {
        String group = importedGroup();
        site.time(
                TimedJob.GROUP_RENAME,
                () -> admin.patch(group, Map.of("name", "Lokalni 2")).ok());
    }

    void deleteGroup() {
        String group = importedGroup();
        site.time(TimedJob.GROUP_DELETE, () -> admin.delete(group).ok());
    }

    private String importedGroup() {
        return "/groups/" + admin.ids("/groups?search=Lokalni").getFirst();
    }

    void uploadList() {
        list = "/sources/" + admin.create("/sources", Map.of("name", "Agencja", "kind", "LIST")) + "/list";
        site.timeWithoutHashes(TimedJob.LIST, rows, () -> expectRows(TimedJob.LIST, upload(2090), "added"));
    }

    void changeList() {
        site.time(TimedJob.LIST_CHANGE, () -> expectRows(TimedJob.LIST_CHANGE, upload(2091), "updated"));
    }

    private HttpReply upload(int lastYear) {
        return admin.send("PUT", list, people("Pracownik Agencji", 9_000_000, lastYear, "Agencja"));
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

    private byte[] people(String title, int firstCard, int lastYear, String group) {
        return IntStream.rangeClosed(1, rows)
                .mapToObj(row -> "%s %s;%s;P%s;%s-12-31;%s"
                        .formatted(title, row, firstCard + row, firstCard + row, lastYear, group))
                .collect(joining("\n", "name;card;employee number;valid until;groups\n", ""))
                .getBytes(UTF_8);
    }

    private void expectRows(TimedJob job, HttpReply reply, String count) {
        expect(job, rows, reply.ok().required(count).asLong());
    }
}
