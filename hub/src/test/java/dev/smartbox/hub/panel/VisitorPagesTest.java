package dev.smartbox.hub.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.kiosks.visitors.Visit;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.protocol.card.Pin;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class VisitorPagesTest extends OverHttp {
    private final HubClient admin = site.admin();
    private final FeedFollower kiosk = site.newKiosk("Gate");

    @Test
    void aPinOfARevokedKioskIsNotShownAsValid() {
        issue();
        admin.delete("/machines/" + kiosk.id).ok();
        assertThat(admin.all("/visitors").getFirst().get("status").asText()).isEqualTo("KIOSK_REVOKED");
        assertThat(panel.get(Urls.VISITORS).text()).contains("Kiosk revoked").doesNotContain("tone-good\">Valid");
    }

    @Test
    void withdrawingAUsedPinSaysThatItWasUsed() {
        JsonNode visit = issue();
        use(visit);
        HttpReply page = panel.post(
                Urls.VISITORS,
                Map.of("do", "withdraw", "button", "true", "id", visit.get("id").asText()));
        assertThat(page.text()).contains("had already used it").doesNotContain("The PIN is withdrawn");
        assertThat(admin.delete("/visitors/" + visit.get("id").asText())
                        .headers()
                        .firstValue("Visitor-Status"))
                .contains("USED");
    }

    @Test
    void aSlipSurvivesAChangeOfLanguageButOnlyInItsSessionAndForAWhile() {
        LocalDateTime now = LocalDateTime.ofInstant(
                        site.clock.instant(), site.settings().zone())
                .truncatedTo(ChronoUnit.MINUTES);
        String slip = panel.post(
                        Urls.VISITORS + "/new",
                        Map.of(
                                "do",
                                "issue",
                                "name",
                                "Visitor 1",
                                "machineId",
                                kiosk.id,
                                "validFrom",
                                now.toString(),
                                "validUntil",
                                now.plusHours(8).toString()))
                .text();
        String pin = first("(<div id=\"pin\">.*</div>)", slip);
        String again = PanelClient.location(
                panel.get(first("href=\"([^\"]*to=pl[^\"]*)\"", slip).replace("&amp;", "&")));

        assertThat(panel.inPolish("GET", again, "").text()).contains(pin, "Ważny od");
        site.signIn();
        assertThat(new PanelClient(site).get(again).status()).isEqualTo(409);
        assertThat(panel.get(Urls.VISITORS + "/slip?ticket=" + "%25".repeat(50)).status())
                .isEqualTo(409);
        site.clock.advance(Duration.ofMinutes(15));
        assertThat(panel.get(again).text()).contains("can no longer be shown").doesNotContain(pin);
    }

    @Test
    void aVisitorIsExportedAndErasedAlsoFromSwipesThatArriveLater() {
        JsonNode visit = issue();
        String path = "/visitors/" + visit.get("id").asText();
        use(visit);
        JsonNode data = admin.get(path + "/export").ok();
        assertThat(data.at("/visitor/name").asText()).isEqualTo("Visitor 0042");
        assertThat(data.get("events")).hasSize(1);
        assertThat(data.findValuesAsText("action")).containsExactly("visitor.issue", "visitor.export");

        admin.post(path + "/erase").ok();
        use(visit);

        assertThat(admin.post(path + "/erase").status()).isEqualTo(404);
        assertThat(kiosk.users()).isEmpty();
        assertThat(admin.all("/events")).hasSize(2);
        assertThat(List.of("/visitors", "/events", "/audit")).allSatisfy(list -> {
            assertThat(admin.get(list).text())
                    .doesNotContain("Visitor 0042", visit.get("id").asText());
            assertThat(admin.all(list + "?search=0042")).isEmpty();
        });
    }

    private JsonNode issue() {
        Instant now = site.clock.instant();
        return admin.post("/visitors", new Visit("Visitor 0042", kiosk.id, now, now.plusSeconds(3600)))
                .ok();
    }

    private void use(JsonNode visit) {
        String id = visit.get("id").asText();
        String credential = kiosk.credential(new Pin(visit.get("pin").asText()))
                .map(FeedCredential::id)
                .orElse(null);
        kiosk.upload(new KioskEvent(
                UUID.randomUUID(), site.clock.instant(), true, null, id, "Visitor 0042", credential, null, true, null));
    }

    private static String first(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
