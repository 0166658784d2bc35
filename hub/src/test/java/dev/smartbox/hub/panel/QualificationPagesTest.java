package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the safety office's pages do with bad input, and what they leave behind. {@code RolesTest} has the usual work. */
class QualificationPagesTest extends OverHttp {
    private final HubClient admin = site.admin();
    private final String id = add("/qualifications", "Wózki <b>");
    private final String page = Urls.qualification(id);

    @Test
    void aPeriodIsWholeDaysInTheSitesZoneAndHasNoEndOnlyOnPurpose() {
        String late = add("/users", "Osoba Próbna A");
        String soon = add("/users", "Osoba Próbna B");
        String never = add("/users", "=Osoba Próbna C");
        LocalDate lastDay = LocalDate.ofInstant(
                        site.clock.instant(), site.settings().zone())
                .plusDays(3);

        assertThat(qualify("", "", "2099-01-31", "").text()).contains("“Person”");
        assertThat(qualify(late, "", "", "").text()).contains("Give the last day");
        assertThat(qualify(late, "", "2099-01-31", "true").text()).contains("but not both");
        assertThat(qualify(late, "2099-02-01", "2099-01-31", "").text())
                .contains("qualify-problem", "value=\"2099-02-01\"");
        assertThat(Stream.of("31.01.2099", "0099-01-31", "+99999-01-31"))
                .allMatch(day -> qualify(late, "", day, "").status() == 400);
        assertThat(admin.all("/qualifications/" + id + "/holders")).isEmpty();

        assertThat(notice(qualify(late, "", "2020-01-31", ""))).isEqualTo("done.qualified-ended");
        assertThat(notice(qualify(late, "2098-02-01", "2099-01-31", ""))).isEqualTo("done.qualified-later");
        assertThat(notice(qualify(never, "", "", "true"))).isEqualTo("done.qualified");
        qualify(soon, "", lastDay.toString(), "");

        String file = "/qualifications/" + id + "/holders.csv";
        assertThat(admin.get(file).text().lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("userId,name,validFrom,validUntil,lastDay,state,active,UTC"),
                        line -> assertThat(line).startsWith(soon),
                        line -> assertThat(line)
                                .startsWith(
                                        late
                                                + ",Osoba Próbna A,2098-02-01 00:00:00,2099-02-01 00:00:00,2099-01-31,NOT_YET,true"),
                        line -> assertThat(line).startsWith(never + ",'=Osoba Próbna C,,,,VALID,true"));
        assertThat(admin.get(file + "?endsWithinDays=30").text()).contains(soon).hasLineCount(2);
        assertThat(admin.get(file + "?search=nikt").text()).hasLineCount(1);
        assertThat(panel.get(page + "?perPage=1&page=2").text())
                .contains("Everyone (3)", "Valid (2)", "Ends soon (1)", Urls.user(late))
                .doesNotContain(Urls.user(soon));
    }

    @Test
    void theCountsLeaveOutThoseWhoAreNotActive() {
        String lastDay = LocalDate.ofInstant(
                        site.clock.instant(), site.settings().zone())
                .plusDays(3)
                .toString();
        String blocked = add("/users", "Osoba Próbna A");
        qualify(blocked, "", lastDay, "");
        qualify(add("/users", "Osoba Próbna B"), "", lastDay, "");
        qualify(add("/users", "Osoba Próbna C"), "", lastDay, "");
        admin.patch("/users/" + blocked, Map.of("blocked", true)).ok();

        assertThat(panel.get(page).text()).contains("Everyone (3)", "Valid (2)", "Ends soon (2)");
        assertThat(panel.get(Urls.QUALIFICATIONS).text()).contains("<td class=\"number\">2</td>");
    }

    @Test
    void thePickerTellsNamesakesApartByTheirGroups() {
        admin.post(
                        "/users/import",
                        "name;employee number;groups\nOsoba Próbna;1;Magazyn\nOsoba Próbna;2;Lakiernia\nOsoba Inna;3;Biuro")
                .ok();

        assertThat(panel.post(Urls.PICKER, Map.of("do", "find", "field", "PERSON", "findPERSON", "osoba"))
                        .text())
                .contains("Magazyn", "Lakiernia", "Osoba Inna")
                .doesNotContain("Biuro");
    }

    @Test
    void anEditIsRefusedIfItIsStaleOrBadAndARequiredQualificationStays() {
        add("/qualifications", "Badania");
        String seen = panel.stamp(page);
        String tooMany =
                IntStream.range(0, 21).mapToObj(n -> n + "@example.test").collect(Collectors.joining(","));

        assertThat(edit(seen, "badania", "30", "").text()).contains("Another qualification has this name");
        assertThat(edit(seen, "Wózki", "366", "").text()).contains("“Days of warning”");
        assertThat(edit(seen, "Wózki", "30", tooMany).text()).contains("at most 20 addresses");
        assertThat(edit(seen, "Wózki", "30", "4817@ergoflow.local").status()).isEqualTo(400);
        assertThat(notice(edit(seen, "Wózki", "14", "a@example.test; b@example.test")))
                .isEqualTo("done.saved");
        assertThat(edit(seen, "Suwnice", "30", "").status()).isEqualTo(409);
        assertThat(admin.all("/qualifications?search=wozki").getFirst().get("emails"))
                .hasSize(2);

        admin.post("/machines", Map.of("name", "Szafka z kluczami", "rule", Map.of("requires", List.of(id))))
                .ok();
        assertThat(panel.get(Urls.QUALIFICATIONS).text()).contains("Szafka z kluczami");
        assertThat(panel.post(page, Map.of("do", "delete", "button", "true")).text())
                .contains("Take it out of them first: Szafka z kluczami");
    }

    @Test
    void theAuditListSaysWhatWasDoneAndLinksToWhatStillExists() {
        String person = add("/users", "Osoba Próbna");
        edit(panel.stamp(page), "Wózki", "14", "");
        panel.post(Urls.user(person), Map.of("do", "qualify", "qualificationId", id, "validUntil", "2099-01-31"));
        assertThat(panel.get(Urls.AUDIT).text())
                .contains(
                        "Added a qualification",
                        "Name before: Wózki &lt;b&gt;",
                        "2099-01-31 24:00",
                        page,
                        Urls.user(person));

        assertThat(notice(panel.post(page, Map.of("do", "delete")))).isEqualTo("done.qualification-deleted");
        assertThat(panel.inPolish("GET", Urls.AUDIT, "").text())
                .contains(
                        "Dodanie uprawnienia",
                        "Zmiana uprawnienia",
                        "Nadanie lub odnowienie",
                        "Cofnięcie uprawnienia",
                        "Usunięcie uprawnienia")
                .doesNotContain(page);
        assertThat(panel.get(page).status()).isEqualTo(404);
    }

    private String add(String list, String name) {
        return site.admin().post(list, Map.of("name", name)).ok().get("id").asText();
    }

    private HttpReply qualify(String person, String firstDay, String lastDay, String noEnd) {
        return panel.post(
                page,
                Map.of(
                        "do",
                        "qualify",
                        "userId",
                        person,
                        "validFrom",
                        firstDay,
                        "validUntil",
                        lastDay,
                        "noEnd",
                        noEnd));
    }

    private HttpReply edit(String seen, String name, String warnDays, String emails) {
        return panel.post(
                page,
                Map.of("do", "edit", "seen", seen, "qualificationName", name, "warnDays", warnDays, "emails", emails));
    }

    private static String notice(HttpReply reply) {
        return reply.headers().firstValue("Set-Cookie").orElse("").replaceAll("^\\w+=|;.*", "");
    }
}
