package dev.smartbox.hub.health.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.Answer;
import dev.smartbox.simulator.ReceivedCall;
import dev.smartbox.simulator.SimulatedEmployee;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MetricsTest extends OnBothDatabases {
    private static final String TOKEN = "token-of-the-test-monitor";

    @Override
    public Map<String, String> settings() {
        return Map.of("SMARTBOX_METRICS_TOKEN", TOKEN);
    }

    @Test
    void onlyTheTokenOpensTheMetricsAndItOpensNothingElse() {
        assertThat(List.of(new HubClient(admin.url()), admin, kiosk.client, admin.withToken(TOKEN + "x")))
                .allSatisfy(
                        caller -> assertThat(caller.get("/metrics").status()).isEqualTo(401));
        assertThat(admin.withToken(TOKEN).get("/users").status()).isEqualTo(401);
    }

    @Test
    void theyFollowSyncsHoldsKiosksAndDecisions() throws IOException {
        assertThat(scrape()).contains("smartbox_sync_failures 0.0").noneMatch(line -> line.contains("last_success"));

        List<SimulatedEmployee> employees = staff.generate(20);
        site.configure(Map.of("enabled", true, "intervalMinutes", 600));
        site.sync();
        KioskEvent granted = kiosk.swipe(employees.getFirst().number());
        kiosk.swipe(employees.getLast().number());
        kiosk.upload(
                Upload.of(null, List.of(granted, refusal("OUTSIDE_HOURS"), refusal("FROM_A_LATER_KIOSK")), List.of()));
        await().atMost(Wait.PATIENCE)
                .untilAsserted(() -> assertThat(scrape())
                        .contains("smartbox_kiosks 1.0", "smartbox_kiosks_online 1.0", "smartbox_kiosks_behind 0.0"));

        employees.subList(0, 8).forEach(staff::dismiss);
        staff.hire();
        site.sync();
        site.upstream.faults().always(ReceivedCall.any(), Answer.html());
        site.sync();
        site.sync();
        admin.patch("/machines/" + kiosk.id, Map.of("name", "Brama \"Północ\" \\"))
                .ok();
        site.clock.advance(Duration.ofHours(1));

        List<String> lines = scrape();
        String labels = "{id=\"" + kiosk.id + "\",name=\"Brama \\\"Północ\\\" \\\\\"} ";
        assertThat(lines)
                .contains(
                        "smartbox_sync_failures 2.0",
                        "smartbox_sync_interval_seconds 36000.0",
                        "smartbox_held_deactivations 8.0",
                        "smartbox_keycloak_backlog 0.0",
                        "smartbox_kiosks_online 0.0",
                        "smartbox_kiosks_behind 1.0",
                        "smartbox_kiosk_versions_behind" + labels + "2.0",
                        "smartbox_decisions_total{result=\"GRANTED\"} 2.0",
                        "smartbox_decisions_total{result=\"OUTSIDE_HOURS\"} 1.0",
                        "smartbox_decisions_total{result=\"OTHER\"} 1.0",
                        "smartbox_decisions_total{result=\"PIN_USED\"} 0.0")
                .anyMatch(line -> line.matches("smartbox_sync_last_success_age_seconds 3[67]\\d\\d\\.0"))
                .anyMatch(line -> line.matches("smartbox_kiosk_silence_seconds.* 3[67]\\d\\d\\.0"));
        assertThat(metricsInAlertRules())
                .isNotEmpty()
                .isSubsetOf(lines.stream()
                        .map(line -> line.replaceFirst("[{ ].*", ""))
                        .toList());

        admin.delete("/machines/" + kiosk.id).ok();
        assertThat(scrape()).contains("smartbox_kiosks 0.0").noneMatch(line -> line.contains(kiosk.id));
    }

    private List<String> scrape() {
        return admin.withToken(TOKEN).get("/metrics").text().lines().toList();
    }

    private KioskEvent refusal(String reason) {
        return new KioskEvent(
                UUID.randomUUID(), site.clock.instant(), false, reason, null, null, null, null, true, null);
    }

    private static List<String> metricsInAlertRules() throws IOException {
        return Pattern.compile("smartbox_\\w+")
                .matcher(Files.readString(Build.root().resolve("deploy/hub/alerts.yml")))
                .results()
                .map(name -> name.group())
                .toList();
    }
}
