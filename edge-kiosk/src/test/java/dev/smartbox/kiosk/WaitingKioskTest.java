package dev.smartbox.kiosk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.link.JoinAttempt;
import dev.smartbox.kiosk.link.RejoinLoop;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.JoinSettings;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.DeviceKeys;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.protocol.wire.Enrollment;
import dev.smartbox.protocol.wire.JoinCall;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Problem;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A kiosk that waits to join, against a server that gives any reply. {@code KioskJoinsTest} has the real hub. */
@Timeout(90)
class WaitingKioskTest {
    @TempDir
    Path data;

    private final AtomicInteger calls = new AtomicInteger();
    private FakeHubServer hub;
    private HubAddress address;
    private Duration uptime = Duration.ZERO;

    @BeforeEach
    void startHub() throws IOException {
        hub = new FakeHubServer(null);
        hub.beforeEachReply = calls::incrementAndGet;
        address = new HubAddress(hub.url("127.0.0.1"), null, false);
        answer(200, new JoinCall.Answer(FakeHub.SITE, null, null));
    }

    @AfterEach
    void stopHub() {
        hub.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            401 | bad_join_key     |  60 | true  | Klucz w pliku
            403 | join_declined    | 300 | false | zgłosi się ponownie po 5 min
            404 | not_found        |  60 | true  | nie przyjmuje próśb
            409 | join_code_taken  |   3 | false | łączy się z hubem
            429 | too_many_waiting |  20 | true  | Zbyt wiele kiosków
            """)
    void aRefusalIsExplainedAndTheKioskAsksAgainLater(
            int status, String error, int seconds, boolean sameCode, String text) {
        try (JoinAttempt attempt = attempt()) {
            String first = attempt.progress().code();
            answer(status, new Problem(error, "Refused.", null));
            assertThat(attempt.askIfDue()).isEmpty();
            Polish.assertSays(attempt.progress().problem(), text);

            answer(200, new JoinCall.Answer(FakeHub.SITE, null, null));
            uptime = Duration.ofSeconds(seconds - 1);
            attempt.askIfDue();
            assertThat(calls).hasValue(1);
            uptime = Duration.ofSeconds(seconds);
            attempt.askIfDue();
            assertThat(attempt.progress().problem()).isNull();
            assertThat(attempt.progress().code().equals(first)).isEqualTo(sameCode);
        }
    }

    @Test
    void theSecretOutlastsALostReplyBecomesTheTokenAndIsNoOtherKiosks() {
        try (JoinAttempt attempt = attempt();
                JoinAttempt twin = attempt()) {
            String code = attempt.progress().code();
            hub.hangUp();
            assertThat(attempt.askIfDue()).isEmpty();

            answer(200, new JoinCall.Answer(FakeHub.SITE, FakeHub.KIOSK_ID, null));
            uptime = Duration.ofSeconds(3);
            String token = attempt.askIfDue().orElseThrow().token();
            assertThat(new JoinCall(token, "", null, null, null, null).code()).isEqualTo(code);
            assertThat(twin.askIfDue().orElseThrow().token()).isNotEqualTo(token);
        }
    }

    @Test
    void anEnrollmentFromAShellEndsTheWaitOnceTheShellHasLetGo() throws Exception {
        try (WaitingKiosk kiosk = waiting(data.resolve("smartbox-join.toml"))) {
            kiosk.start();
            await().until(() -> kiosk.status().problem() != null);
            assertThat(kiosk.status().problem().get("en")).contains("no join file smartbox-join.toml");

            try (DataFolder shell = DataFolder.claim(data)) {
                new MembershipFile(shell).write(new Membership(address, "site", "machine", "token", false));
                await().until(() -> kiosk.status().problem().get("en").contains("is using"));
            }
            kiosk.awaitEnrollment();
            assertThat(KioskFixture.membershipIn(data).token()).isEqualTo("token");
        }
    }

    @Test
    void aKioskThatHasLostBothCopiesOfItsEnrollmentJoinsAgainWithItsEvents() throws Exception {
        try (KioskFixture before = new KioskFixture(data)) {
            before.swipe("1001");
        }
        Files.writeString(data.resolve("enrollment.json"), "damaged");
        Files.writeString(data.resolve("enrollment.json.copy"), "damaged");
        answer(200, new JoinCall.Answer(FakeHub.SITE, FakeHub.KIOSK_ID, null));

        Path file = Files.writeString(data.resolve("join"), "hub = '%s'\nkey = 'k'".formatted(address.url()));
        try (WaitingKiosk kiosk = waiting(file)) {
            kiosk.start();
            kiosk.awaitEnrollment();
        }

        try (KioskWiring kiosk = KioskWiring.open(data, LocalSettings.DEFAULT, SystemClocks.real(), HttpLink::new)) {
            assertThat(kiosk.status().pendingEvents()).isEqualTo(1);
        }
    }

    @Test
    void withAJoinFileThePadLeadsOnlyToItsHubAndOnlyFromTheKiosksOwnPage() throws Exception {
        Path file = Files.writeString(data.resolve("join"), "hub = '%s'\nkey = 'k'".formatted(address.url()));
        try (WaitingKiosk kiosk = waiting(file);
                HttpClient browser = HttpClient.newHttpClient()) {
            HttpRequest.Builder pad = HttpRequest.newBuilder(
                            URI.create("http://127.0.0.1:" + kiosk.start() + "/enroll"))
                    .POST(HttpRequest.BodyPublishers.ofString("{\"hub\": \"not an address\", \"code\": \"1\"}"));
            await().until(() ->
                    kiosk.status().joinCode() != null && kiosk.status().problem() == null);
            answer(200, new Enrollment("machine", "token", "site"));

            assertThat(browser.send(
                                    pad.copy()
                                            .header("Origin", "http://other.example")
                                            .build(),
                                    HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(403);
            assertThat(browser.send(pad.build(), HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(200);
            kiosk.awaitEnrollment();
            assertThat(KioskFixture.membershipIn(data))
                    .isEqualTo(new Membership(address, "site", "machine", "token", false));
        }
    }

    @Test
    void aForgottenKioskAsksToJoinUntilItIsRevoked() {
        hub.answerAt("/machines/join", new JoinCall.Answer(FakeHub.SITE, null, null));
        answer(401, new Problem("unauthorized", "Unknown token.", null));
        try (KioskWiring kiosk = FakeHubServer.kioskOf(address, data, SystemClocks.real())) {
            kiosk.feed().syncOnce();
            try (RejoinLoop rejoin = kiosk.services().rejoin()) {
                rejoin.start();
                await().until(() -> kiosk.status().joinCode() != null);

                answer(410, new Problem("revoked", "Revoked.", FakeHub.SITE));
                kiosk.feed().syncOnce();
                await().until(() -> kiosk.status().joinCode() == null);
                assertThat(kiosk.status().revoked()).isTrue();
            }
        }
    }

    @Test
    void aForgottenKioskDoesNotJoinAnotherSite() {
        answer(200, new JoinCall.Answer("another site", "machine", null));
        Membership former = new Membership(address, FakeHub.SITE, FakeHub.KIOSK_ID, "token", false);
        try (JoinAttempt attempt = JoinAttempt.after(former, null, List::of, () -> uptime)) {
            assertThat(attempt.askIfDue()).isEmpty();
            assertThat(attempt.progress().problem()).asString().contains("another site's hub answered");
        }
    }

    /** Its uptime stands still, so it asks the hub once. */
    private WaitingKiosk waiting(Path joinFile) {
        SystemClocks still = SystemClocks.following(InstantSource.fixed(KioskFixture.START), "boot");
        return new WaitingKiosk(
                data, DeviceKeys.ofThisProcess(), null, joinFile, LocalSettings.DEFAULT.withPort(0), still);
    }

    private JoinAttempt attempt() {
        return JoinAttempt.with(new JoinSettings(address, "key"), List::of, () -> uptime);
    }

    private void answer(int status, Object body) {
        hub.answer(status, Json.write(body).getBytes(UTF_8));
    }
}
