package dev.smartbox.hub.panel;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HttpReply;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class CsvTest extends OverHttp {
    private static final Instant SUMMER_NIGHT = Instant.parse("2025-07-01T22:30:05Z");

    private final FeedFollower kiosk = site.newKiosk("Brama Żółta");

    @Test
    void thePanelsFileIsUtf16WithTabsInTheAdminsLanguage() throws Exception {
        upload(List.of("Łukasz \"Próbny\""));

        byte[] file = HttpClient.newHttpClient()
                .send(
                        panel.request("/dashboard/events/export")
                                .setHeader("Accept-Language", "pl")
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .body();

        assertThat(file).startsWith(0xFF, 0xFE);
        assertThat(new String(file, UTF_16LE))
                .startsWith("\uFEFFCzas\tKiosk\tOsoba\t")
                .contains(
                        "\r\n2025-07-02 00:30:05\tBrama Żółta\t\"Łukasz \"\"Próbny\"\"\"\tnie\tPoza godzinami\ttak\t");
    }

    @Test
    void theApisFileIsUtf8WithTheSeparatorOfTheCallersExcel() {
        upload(List.of("Łukasz"));
        HttpReply polish = panel.send(panel.request("/events.csv")
                .header("Authorization", "Bearer " + site.admin().token())
                .setHeader("Accept-Language", "pl-PL,en;q=0.5"));

        assertThat(polish.text())
                .startsWith("\uFEFFat;machineName;")
                .contains("2025-07-02 00:30:05;Brama Żółta;Łukasz;false;OUTSIDE_HOURS;");
        assertThat(site.admin().get("/events.csv").text())
                .startsWith("\uFEFFat,machineName,")
                .contains(",Łukasz,");
        assertThat(site.admin().get("/events.csv?dialect=pipe").status()).isEqualTo(400);
    }

    @Test
    void noCellIsAFormulaWhicheverSeparatorSplitsIt() {
        List<String> names = List.of("=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "a;=1", "a,=1", "a\r\n=1", "\"=1");
        upload(names);

        for (String dialect : List.of("comma", "semicolon")) {
            String file = site.admin().get("/events.csv?dialect=" + dialect).text();
            assertThat(file).contains("'=1+1", "'@SUM(A1)");
            assertThat(file.split("[,;\t\r\n]", -1)).noneMatch(cell -> cell.matches("[\" ]*[=+@-].*"));
        }
    }

    @Test
    void aLongExportHasEachFilteredEventOnce() {
        for (int batch = 0; batch < 21; batch++) {
            upload(Collections.nCopies(100, "Employee"));
        }
        kiosk.swipe("1");

        assertThat(site.admin()
                        .get("/events.csv?from=2025-07-02&to=2025-07-02")
                        .text()
                        .lines()
                        .distinct()
                        .count())
                .isEqualTo(1 + 2100);
    }

    @Test
    void theRepeatedAutumnHourIsToldApartAndStaysAPlainTime() {
        for (String at : List.of("2025-10-26T00:30:00Z", "2025-10-26T01:30:00Z")) {
            kiosk.upload(new KioskEvent(
                    UUID.randomUUID(), Instant.parse(at), true, null, "someone", "Anna", null, null, true, null));
        }

        assertThat(site.admin().get("/events.csv").text().lines().skip(1))
                .map(line -> line.replaceFirst(",.*,", " "))
                .containsExactly("2025-10-26 02:30:00 UTC+01:00", "2025-10-26 02:30:00 UTC+02:00");
    }

    @Test
    void everyExportWithATimeHasItsOffset() {
        kiosk.swipe("1");
        site.admin()
                .post(
                        "/users",
                        Map.of(
                                "name",
                                "Anna",
                                "validFrom",
                                "2025-07-01T00:00:00Z",
                                "validUntil",
                                "2099-01-01T00:00:00Z"))
                .ok();

        assertThat(site.admin().get("/users.csv").text()).contains(",UTC+02:00 / UTC+01:00\r\n");
        assertThat(site.admin().get("/audit.csv").text().lines().skip(1))
                .isNotEmpty()
                .allMatch(line -> line.matches(".*,UTC\\+0[12]:00"));
    }

    private void upload(List<String> names) {
        List<KioskEvent> events = names.stream()
                .map(name -> new KioskEvent(
                        UUID.randomUUID(),
                        SUMMER_NIGHT,
                        false,
                        "OUTSIDE_HOURS",
                        "someone",
                        name,
                        null,
                        null,
                        true,
                        null))
                .toList();
        assertThat(kiosk.upload(Upload.of(null, events, List.of())).rejected()).isEmpty();
    }
}
