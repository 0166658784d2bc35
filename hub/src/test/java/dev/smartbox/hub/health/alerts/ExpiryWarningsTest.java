package dev.smartbox.hub.health.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.fixtures.Authority;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.people.qualifications.QualificationStore;
import dev.smartbox.rig.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpiryWarningsTest extends OnBothDatabases {
    private static final String OFFICE = "bhp@example.test";

    private String qualification(String name, String email) {
        return admin.post("/qualifications", Map.of("name", name, "emails", List.of(email)))
                .ok()
                .get("id")
                .asText();
    }

    private void give(String person, String kind, int from, int until) {
        Instant today = site.clock.instant().truncatedTo(ChronoUnit.DAYS);
        admin.send(
                        "PUT",
                        person + "/qualifications/" + kind,
                        Map.of(
                                "validFrom",
                                today.plus(Duration.ofDays(from)),
                                "validUntil",
                                today.plus(Duration.ofDays(until))))
                .ok();
    }

    private String holder(String name, String kind, int days) {
        String person = "/users/"
                + admin.post("/users", Map.of("name", name)).ok().get("id").asText();
        give(person, kind, -1, days);
        return person;
    }

    @Test
    void aWarningThatLooksLessThanAWeekAheadMissesNoEnd(@TempDir Path folder) throws IOException {
        String forklift = qualification("Wózki", OFFICE);
        admin.patch("/qualifications/" + forklift, Map.of("warnDays", 2)).ok();
        holder("Osoba Pierwsza", forklift, 2);
        holder("Osoba Druga", forklift, 5);

        try (MailServer server = new MailServer("clear", new Authority(folder).issue("relay"), "")) {
            site.restartWith(Map.of("SMARTBOX_SMTP_URL", server.url(), "SMARTBOX_SMTP_FROM", "hub@example.test"));
            Wait.until("the first warning", () -> server.lines("text ").size() == 1);
            site.restart(() -> site.clock.advance(Duration.ofDays(3)));
            Wait.until(
                    "the second warning",
                    () -> server.lines("text ").stream().anyMatch(text -> text.contains("Osoba Druga")));
        }
    }

    @Test
    void eachRecipientGetsOneMessageAWeekWithThoseWhoseQualificationEnds(@TempDir Path folder) throws IOException {
        admin.patch("/alerts/config", Map.of("language", "pl", "graceSeconds", 0))
                .ok();
        String forklift = qualification("Wózki", OFFICE);
        holder("Osoba Spokojna", qualification("Badania", "quiet@example.test"), 90);
        holder("Osoba Pierwsza 7000001", forklift, 20);
        holder("Osoba Daleka", forklift, 90);
        give(holder("Osoba Odnowiona", forklift, 20), forklift, 20, 400);
        give(holder("Osoba Przerwana", forklift, 25), forklift, 28, 400);
        admin.patch(holder("Osoba Zablokowana", forklift, 20), Map.of("blocked", true))
                .ok();
        String erased = holder("Osoba Usunięta", forklift, 20);

        site.restart(() -> {});
        Wait.until("the alert", () -> site.admin().get("/alerts").text().contains("SMARTBOX_SMTP_URL"));
        site.admin().patch(erased, Map.of("blocked", true)).ok();
        site.admin().delete(erased).ok();

        Authority.Issued certificate = new Authority(folder).issue("relay");
        try (MailServer server = new MailServer("clear", certificate, "")) {
            site.clock.advance(Duration.ofMinutes(20));
            site.restartWith(Map.of("SMARTBOX_SMTP_URL", server.url(), "SMARTBOX_SMTP_FROM", "hub@example.test"));
            Wait.until("the warning", () -> !server.lines("text " + OFFICE).isEmpty());
            assertThat(server.lines("text " + OFFICE).getFirst())
                    .containsSubsequence("„Wózki”", "Osoba Pierwsza •••: do ", "Osoba Przerwana", "ponownie dopiero od")
                    .doesNotContain("7000001", "Daleka", "Odnowiona", "Zablokowana", "Usunięta");

            try (Database replica = Database.openAsItIs(site.settings().database())) {
                Wait.until(
                        "the end of the attempt",
                        () -> replica.read(tx -> tx.count("outbox WHERE due_at IS NOT NULL")) == 0);
                site.clock.advance(Duration.ofDays(6));
                assertThat(replica.<Boolean>write(tx -> QualificationStore.claimWarning(
                                tx, forklift, site.clock.instant(), Duration.ofDays(7))))
                        .isFalse();
                assertThat(server.lines("text ")).hasSize(1);
            }
            site.restart(() -> site.clock.advance(Duration.ofDays(1)));
            Wait.until("the next week's warning", () -> server.lines("text ").size() == 2);
            assertThat(server.lines("text " + OFFICE)).hasSize(2);
        }
    }
}
