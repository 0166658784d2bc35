package dev.smartbox.kiosk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.hardware.reader.ReaderSpec;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.SiteSalt;
import io.helidon.webserver.WebServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/**
 * Starts a kiosk in a temporary folder, against a hub of one page, swipes a card and signs in. The start script lets Java archive
 * the classes that this loads. It uses no device, and no address but its own on 127.0.0.1.
 */
@Command(name = "rehearse", hidden = true, description = "Loads the classes that a kiosk needs, and ends.")
final class RehearseCommand implements Callable<Integer> {
    private static final String CARD = "1";

    @Override
    public Integer call() throws IOException, InterruptedException {
        Preloading.start();
        SiteSalt salt = SiteSalt.random(SiteSalt.MIN_COST);
        String page =
                """
            {"siteId": "site", "salt": "%s", "serverTime": "2026-01-05T06:00:00Z", "zone": "Europe/Warsaw",
             "machineName": "Kiosk", "rule": {"admit": {"groups": ["group"], "users": []}}, "settingsTag": "tag",
             "application": {"name": "", "clientId": "client", "redirectUris": ["http://127.0.0.1/"],
                             "startUrl": "http://127.0.0.1/", "sessionSeconds": 600, "opensRelay": false},
             "version": 2, "more": false, "digest": "3", "hashes": {"person": "1", "card": "2"}, "removed": [],
             "cached_users": [{"id": "person", "name": "", "role": "EMPLOYEE", "groups": ["group"], "identityInDoubt": false}],
             "cached_credentials": [{"id": "card", "userId": "person", "type": "RFID", "valueHash": "%s"}]}""".formatted(salt.value(), salt.hash(new CardNumber(CARD)).value());
        WebServer hub = WebServer.builder()
                .host("127.0.0.1")
                .shutdownHook(false)
                .routing(routes -> routes.get("/machines/me/sync", (request, response) -> response.send(page)))
                .build()
                .start();
        Path data = Files.createTempDirectory("smartbox-rehearsal");
        try {
            HubAddress address = new HubAddress("http://127.0.0.1:" + hub.port(), null, false);
            new MembershipFile(data).write(new Membership(address, "site", "kiosk", "token", false));
            rehearse(data);
            return 0;
        } finally {
            hub.stop();
            try (Stream<Path> files = Files.walk(data)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void rehearse(Path data) throws IOException, InterruptedException {
        PlainRun.of("run", "--data", data.toString(), "--reader", "stdin");
        LocalSettings settings =
                new SettingsFile(data).read().withPort(0).withReaderFlags(List.of(ReaderSpec.parse("stdin")));
        try (KioskWiring kiosk = KioskWiring.open(data, settings, SystemClocks.real(), HttpLink::new)) {
            kiosk.feed().syncOnce();
            kiosk.swipe(CARD);
        }
        BlockingQueue<String> lines = new LinkedBlockingQueue<>();
        InputStream swipe = new ByteArrayInputStream((CARD + "\n").getBytes(UTF_8));
        try (KioskWiring kiosk =
                new KioskWiring(data, settings, SystemClocks.real(), HttpLink::new, swipe, lines::add)) {
            URI screen = kiosk.start(List.of());
            String decision = String.valueOf(lines.poll(10, TimeUnit.MINUTES));
            if (!decision.contains("\"granted\":true")) {
                throw new Failure("The rehearsal's card was not let in: " + decision);
            }
            kiosk.uploads().uploadOnce();
            signIn(kiosk, screen);
        }
    }

    private static void signIn(KioskWiring kiosk, URI screen) throws IOException, InterruptedException {
        String client = "client_id=client&redirect_uri=http://127.0.0.1/";
        try (HttpClient http =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()) {
            for (String path : List.of("/status", "/", "/.well-known/openid-configuration", "/oauth/keys")) {
                http.send(HttpRequest.newBuilder(screen.resolve(path)).build(), HttpResponse.BodyHandlers.discarding());
            }
            kiosk.swipe(CARD);
            // The challenge and its verifier are the example of RFC 7636.
            URI authorize = screen.resolve("/oauth/authorize?" + client + "&response_type=code&scope=openid"
                    + "&code_challenge_method=S256&code_challenge=E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM");
            String reply = http.send(HttpRequest.newBuilder(authorize).build(), HttpResponse.BodyHandlers.discarding())
                    .headers()
                    .firstValue("Location")
                    .orElse("");
            String form =
                    client + "&grant_type=authorization_code&code_verifier=dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk&"
                            + URI.create(reply).getRawQuery();
            HttpRequest redeem = HttpRequest.newBuilder(screen.resolve("/oauth/token"))
                    .POST(HttpRequest.BodyPublishers.ofString(form))
                    .build();
            HttpResponse<String> tokens = http.send(redeem, HttpResponse.BodyHandlers.ofString());
            if (tokens.statusCode() != 200) {
                throw new Failure("The rehearsal's sign-in failed: " + tokens.body());
            }
        }
    }
}
