package dev.smartbox.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulator is only worth testing against if it punishes the mistakes that the real ErgoFlow punishes. */
class SimulatorTest {
    private static final String NOW = "2026-07-01T08:15:30.123000000%2B02:00%5BEurope/Warsaw%5D";

    private final Simulator upstream = Simulator.start();

    @BeforeEach
    void hireOne() {
        upstream.clock(Clock.fixed(Instant.parse("2026-07-01T06:15:30Z"), ZoneOffset.UTC));
        upstream.staff().join("a b", upstream.staff().hire());
    }

    @AfterEach
    void stop() {
        upstream.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a%2520b | 200 | {"records":[{"userNumber":"7000001"}]}
            a%20b   | 400 | {"error":"badRequest"}
            a+b     | 200 | ''
            """)
    void aGroupMustBeEncodedTwice(String segment, int status, String body) throws Exception {
        HttpResponse<String> reply = get("/vending-api/user-groups/" + segment + "/members?clientTime=" + NOW);

        assertThat(reply.statusCode()).isEqualTo(status);
        assertThat(reply.body()).isEqualTo(body);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2026-07-01T08:15:30.123%2B02:00%5BEurope/Warsaw%5D",
                "2026-07-01T08:15:30.123000000+02:00%5BEurope/Warsaw%5D",
                "2026-07-01T07:15:30.123000000%2B01:00%5BEurope/Warsaw%5D",
                "2026-07-01T08:15:40.123000000%2B02:00%5BEurope/Warsaw%5D"
            })
    void aWrongOrIllWrittenTimeIsRefused(String clientTime) throws Exception {
        HttpResponse<String> reply = get("/vending-api/users?clientTime=" + clientTime);

        assertThat(reply.statusCode()).isEqualTo(409);
        assertThat(reply.body()).contains("clientTimeIsntCorrect");
        assertThat(reply.headers().allValues("Date")).containsExactly("Wed, 1 Jul 2026 06:15:30 GMT");
    }

    private HttpResponse<String> get(String target) throws Exception {
        try (HttpClient http = HttpClient.newHttpClient()) {
            HttpRequest request = HttpRequest.newBuilder(URI.create(upstream.url() + target))
                    .header("Authorization", "Bearer " + upstream.issueToken())
                    .build();
            return http.send(request, BodyHandlers.ofString());
        }
    }
}
