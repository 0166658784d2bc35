package dev.smartbox.kiosk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.JournalUploader;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpLinkTest {
    private FakeHubServer hub;
    private KioskWiring kiosk;

    @BeforeEach
    void syncOnce(@TempDir Path data) throws IOException {
        hub = new FakeHubServer(null);
        kiosk = FakeHubServer.kioskOf(new HubAddress(hub.url("127.0.0.1"), null, false), data, SystemClocks.real());
        kiosk.feed().catchUp();
    }

    @AfterEach
    void close() {
        kiosk.close();
        hub.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            401 | <html>Proxy sign-in</html>                          | something other than a hub answered, with status 401
            401 | {"error":"e","message":"Bad token."}                | the hub answered 401: Bad token
            200 | <html>Welcome to the guest network</html>           | the reply is not a hub's
            200 | {}                                                  | the reply is not a hub's
            302 | moved                                               | the address redirects elsewhere
            410 | <html>Gone</html>                                   | with status 410
            410 | {"error":"e","message":"Gone."}                     | the hub answered 410
            410 | {"error":"e","message":"Gone.","siteId":"site-2"}   | another site's hub answered
            403 | {"error":"e","message":"No.","siteId":"site-1"}     | the hub answered 403
            """)
    void nothingButItsOwnSitesWordMakesAKioskForget(int status, String body, String because) {
        hub.answer(status, body.getBytes(UTF_8), "Location", "/elsewhere");
        kiosk.swipe("1001");

        assertThat(kiosk.feed().syncOnce()).isEqualTo(FeedFetcher.Result.OFFLINE);
        assertThat(kiosk.uploads().uploadOnce()).isEqualTo(JournalUploader.Result.OFFLINE);
        assertThat(kiosk.status().offlineBecause()).asString().contains(because);
        assertThat(kiosk.status().pendingEvents()).isEqualTo(1);
        assertThat(kiosk.swipe("1001").granted()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | <html>Welcome</html>                                        | odpowiedź nie pochodzi od huba (
            302 | moved                                                       | adres przekierowuje
            502 | <html>Bad gateway</html>                                    | odpowiedziało coś innego niż hub, z kodem 502
            401 | {"error":"unauthorized","message":"No."}                    | Hub nie zna tego tokenu.
            401 | {"error":"bad_code","message":"No."}                        | Kod rejestracji jest błędny
            503 | {"error":"database_down","message":"Down."}                 | Baza danych nie odpowiada.
            429 | {"error":"too_many_attempts","message":"Wait 15 minutes."}  | Spróbuj ponownie za 15 min.
            400 | {"error":"bad_json","message":"See line 1 of the request."} | Kod błędu: bad_json.
            """)
    void aBadReplyIsExplainedInPolish(int status, String body, String polish) {
        hub.answer(status, body.getBytes(UTF_8));

        kiosk.feed().syncOnce();

        Polish.assertSays(kiosk.status().offlineBecause(), polish);
    }

    @Test
    void networkFailuresAreExplainedInPolish() {
        hub.hangUp();
        kiosk.feed().syncOnce();
        Polish.assertSays(kiosk.status().offlineBecause(), "połączenie zostało przerwane");

        hub.answer(200, "not gzip".getBytes(UTF_8), "Content-Encoding", "gzip");
        kiosk.feed().syncOnce();
        Polish.assertSays(kiosk.status().offlineBecause(), "odpowiedź nie jest poprawnym HTTP");

        hub.close();
        kiosk.feed().syncOnce();
        Polish.assertSays(kiosk.status().offlineBecause(), "nic nie odpowiada pod adresem 127.0.0.1:");
        Polish.assertSays(kiosk.maintenance().checkConnection().getLast().detail(), "(połączenie odrzucone)");
    }

    @Test
    void itsOwnSitesWordDoes() {
        hub.answer(
                410,
                Json.write(new Problem("revoked", "Revoked.", FakeHub.SITE)).getBytes(UTF_8));
        kiosk.uploads().uploadOnce();

        assertThat(kiosk.swipe("1001").reason()).isEqualTo(Reason.KIOSK_REVOKED);
    }

    @Test
    void takesGzipAndBoundsAReplyPackedOrNot() throws IOException {
        hub.answer(200, gzip(FakeHubServer.page()), "Content-Encoding", "gzip");
        assertThat(kiosk.feed().syncOnce()).isEqualTo(FeedFetcher.Result.CAUGHT_UP);

        hub.answer(200, gzip(new byte[9_000_000]), "Content-Encoding", "gzip");
        kiosk.feed().syncOnce();
        assertThat(kiosk.status().offlineBecause()).hasToString("the reply is larger than 8 MB");

        hub.answer(200, new byte[9_000_000]);
        kiosk.uploads().uploadOnce();
        assertThat(kiosk.uploads().failingBecause()).get().hasToString("the reply is larger than 8 MB");
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}
