package dev.smartbox.kiosk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.link.HubFailure;
import dev.smartbox.kiosk.swipe.SwipeResult;
import dev.smartbox.protocol.card.PasswordHash;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.protocol.wire.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Iterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LocalInterfaceTest extends WithKioskFixture {
    private URI address;

    @BeforeEach
    void serve() {
        hub.maintenancePin = PasswordHash.of("246810", SiteSalt.MIN_COST);
        fixture.sync();
        address = fixture.start();
    }

    @Test
    void eventsStreamsEachDecision() throws IOException {
        try (Socket socket = send("GET /events", "", "Host: 127.0.0.1")) {
            Iterator<String> lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                    .lines()
                    .iterator();
            assertThat(lines.next()).contains("200");

            SwipeResult result = fixture.kiosk.swipe("1001");

            assertThat(Stream.generate(lines::next)
                            .filter(line -> line.startsWith("data: "))
                            .findFirst())
                    .contains("data: " + Json.write(result));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /status | Host: localhost:1                                                 | 200
            GET /       | Host: 127.0.0.1~Sec-Fetch-Site: cross-site~Sec-Fetch-Dest: document | 200
            GET /       | Host: 127.0.0.1~Sec-Fetch-Site: cross-site~Sec-Fetch-Dest: iframe   | 403
            GET /status | Host: rebound.example                                             | 403
            GET /events | Host: 127.0.0.1:1~Origin: http://127.0.0.1:2                      | 403
            POST /pin   | Host: 127.0.0.1~Origin: null                                      | 403
            POST /pin   | Host: 127.0.0.1~Sec-Fetch-Site: same-site                         | 403
            POST /pin   | Host: 127.0.0.1~Origin: http://127.0.0.1                          | 400
            POST /demo  | Host: 127.0.0.1                                                   | 404
            """)
    void otherOriginsAreKeptOut(String request, String headers, String status) throws IOException {
        assertThat(exchange(request, "", headers.split("~"))).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void sentencesFollowAcceptLanguageAndStayText() throws IOException {
        hub.failure = HubFailure.because("link.too-slow");
        fixture.sync();
        String polish = "Accept-Language: pl-PL, en;q=0.5";

        assertThat(exchange("GET /status", "", "Host: localhost"))
                .contains("\"offlineBecause\":\"the hub did not answer in time\"");
        assertThat(exchange("GET /status", "", "Host: localhost", polish))
                .contains("\"offlineBecause\":\"hub nie odpowiedział na czas\"");
        assertThat(exchange("POST /menu/status", "", "Host: localhost", polish))
                .contains("{\"error\":\"unauthorized\",\"message\":\"Najpierw wpisz PIN serwisowy.\"}");
        assertThat(exchange("POST /menu/time", "{\"text\": \"202602301000\"}", "Host: localhost", polish, unlock()))
                .contains("Nie ma takiej daty lub godziny.");
    }

    @Test
    void anOversizedBodyIsRefused() throws IOException {
        try (Socket socket = send("POST /pin", "1".repeat(5000), "Host: localhost")) {
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "status",
                "events",
                "sync",
                "rebuild",
                "check",
                "test",
                "time",
                "enrol",
                "readers",
                "readers/try",
                "readers/look",
                "readers/save",
                "readers/next",
                "readers/number",
                "readers/others",
                "time/preview"
            })
    void theMenuNeedsItsToken(String function) throws IOException {
        unlock();

        assertThat(exchange("POST /menu/" + function, "{}", "Host: localhost", "Authorization: Bearer guess"))
                .startsWith("HTTP/1.1 401");
    }

    @Test
    void aTokenEndsWhenIdleOrWhenThePinChanges() throws IOException {
        String token = unlock();
        assertThat(exchange("POST /menu/status", "", "Host: localhost", token)).startsWith("HTTP/1.1 200");
        fixture.pass(Duration.ofMinutes(6));
        assertThat(exchange("POST /menu/status", "", "Host: localhost", token)).startsWith("HTTP/1.1 401");

        token = unlock();
        hub.maintenancePin = null;
        fixture.sync();
        assertThat(exchange("POST /menu/status", "", "Host: localhost", token)).startsWith("HTTP/1.1 401");
    }

    @Test
    void theRightPinDoesNotOpenALockedMenuAndNorDoesRejoining() throws IOException {
        for (int i = 0; i < 5; i++) {
            exchange("POST /menu/unlock", "{\"text\": \"1\"}", "Host: localhost");
        }

        assertThat(unlock()).contains("LOCKED_OUT");
        assertThat(exchange("POST /menu/rejoin", "{\"hub\": \"\", \"code\": \"1\"}", "Host: localhost"))
                .contains("is not revoked");
    }

    /** The header that opens the menu. */
    private String unlock() throws IOException {
        return exchange("POST /menu/unlock", "{\"text\": \"246810\"}", "Host: localhost")
                .replaceFirst("(?s).*\"token\":\"(\\w+)\".*", "Authorization: Bearer $1");
    }

    private String exchange(String request, String body, String... headers) throws IOException {
        try (Socket socket = send(request, body, headers)) {
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    /** By hand, since an HTTP client will not send a Host of its caller's choosing. */
    private Socket send(String request, String body, String... headers) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), address.getPort());

        String head = request + " HTTP/1.1\r\n" + String.join("\r\n", headers)
                + "\r\nConnection: close\r\nContent-Length: " + body.length();
        socket.getOutputStream().write((head + "\r\n\r\n" + body).getBytes(UTF_8));
        return socket;
    }
}
