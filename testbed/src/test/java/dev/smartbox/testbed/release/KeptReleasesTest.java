package dev.smartbox.testbed.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.DatabaseSettings;
import dev.smartbox.hub.fixtures.AskingKiosk;
import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.hub.server.Backups;
import dev.smartbox.hub.server.Hub;
import dev.smartbox.hub.server.HubSettings;
import dev.smartbox.kiosk.KioskWiring;
import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.link.JournalUploader;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.program.Version;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.card.Pin;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.DirectoryServer;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every release's data must open whole in this one. A kept zip never changes once its version is out. */
class KeptReleasesTest {
    private static List<Path> releases;

    @TempDir
    Path site;

    /** Until this version's zip is kept, one that is made now stands in for it. */
    @BeforeAll
    static void listTheZips(@TempDir Path folder) throws IOException {
        Needs.program("slapd", "slapd", Path.of("/usr/sbin"));
        releases = new ArrayList<>(kept());
        String name = Version.current() + ".zip";
        if (!releases.contains(Sample.folder().resolve(name))) {
            Path fresh = Files.createDirectory(folder.resolve("site"));
            new SampleSite(fresh).make().pack(fresh, folder.resolve(name));
            releases.add(folder.resolve(name));
        }
    }

    static List<Path> releases() {
        return releases;
    }

    static List<Path> withExtras() {
        return releases.stream()
                .filter(zip -> !zip.endsWith("1.0.0.zip") && !zip.endsWith("1.1.0.zip"))
                .toList();
    }

    private static List<Path> kept() throws IOException {
        try (Stream<Path> zips = Files.list(Sample.folder())) {
            return zips.sorted().toList();
        }
    }

    @Test
    void everyReleaseInTheChangelogIsAmongThem() throws IOException {
        List<String> headings = Files.readAllLines(Build.root().resolve("CHANGELOG.md")).stream()
                .filter(line -> line.startsWith("## "))
                .map(line -> line.substring("## ".length()))
                .toList();

        assertThat(headings.getFirst()).startsWith(Version.current());
        assertThat(kept())
                .as("Run ./smartbox keep-release")
                .containsExactlyInAnyOrderElementsOf(headings.stream()
                        .filter(heading -> !heading.endsWith("(not released yet)"))
                        .map(version -> Sample.folder().resolve(version + ".zip"))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theHubGivesTheSameAnswersAndStillHasErgoFlowsPassword(Path zip) throws IOException {
        Sample sample = Sample.unpack(zip, site);
        try (Hub hub = SampleSite.openHub(site, Map.of(), clockOf(sample))) {
            HubClient admin = admin(hub);
            Map<String, JsonNode> replies = new TreeMap<>(sample.replies());
            assertHolds("/audit", admin.get("/audit").ok(), replies.remove("/audit"));
            if (zip.endsWith("1.0.0.zip")) {
                joinAgainWhomTheUpgradeSplit(admin, replies.get("/users"));
            }
            if (zip.endsWith("1.1.0.zip")) {
                startTheReissuedRecordAgain(admin, replies);
            }
            // Splitting people and naming their groups take new versions of the feed.
            replies.get("/machines").get("items").forEach(kiosk -> ((ObjectNode) kiosk).remove("versionsBehind"));
            replies.forEach((path, reply) -> assertHolds(path, admin.get(path).ok(), reply));
        }

        try (Simulator upstream = Simulator.start()) {
            moveTo(upstream);
            try (Hub hub = SampleSite.openHub(site, Map.of(), clockOf(sample))) {
                upstream.clock(clockOf(sample));
                JsonNode test = admin(hub).post("/integrations/ergoflow/test").ok();
                assertThat(test.get("ok").asBoolean()).as("%s", test).isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theKioskDecidesAsBeforeAndCarriesOnWithItsHub(Path zip) throws IOException {
        Sample sample = Sample.unpack(zip, site);
        Clock clock = clockOf(sample);
        try (Hub hub = SampleSite.openHub(site, Map.of(), clock);
                KioskWiring kiosk = kioskOf(hub, clock)) {
            assertThat(kiosk.status().faults()).isEmpty();
            assertThat(kiosk.status().pendingEvents())
                    .isEqualTo(sample.waitingEvents())
                    .isPositive();
            assertThat(sample.cards()).containsValues(true, false);
            sample.cards()
                    .forEach((card, granted) ->
                            assertThat(kiosk.swipe(card).granted()).as(card).isEqualTo(granted));
            assertThat(kiosk.enterPin(sample.usedPin()).reason()).isEqualTo(Reason.PIN_USED);
            // The PIN is looked up and not entered, because entering it would call the sample's application.
            Cache cache = kiosk.services().cache();
            CredentialHash unused = cache.feedSettings()
                    .orElseThrow()
                    .salt()
                    .hash(Pin.parse(sample.unusedPin()).orElseThrow());
            assertThat(cache.find(unused)
                            .orElseThrow()
                            .match()
                            .credential()
                            .pass()
                            .used())
                    .isFalse();

            long all = sample.replies().get("/events").get("total").asLong()
                    + kiosk.status().pendingEvents();
            assertThat(kiosk.feed().catchUp()).isEqualTo(FeedFetcher.Result.CAUGHT_UP);
            kiosk.uploads().uploadAll();
            assertThat(admin(hub).all("/events")).hasSize((int) all);
            assertThat(admin(hub).get("/events?after=0&perPage=200").ok().get("items"))
                    .as("for a poller")
                    .hasSize((int) Math.min(all, 200));
        }
    }

    @ParameterizedTest
    @MethodSource("withExtras")
    void theWaitingUploadTheDirectorysPasswordAndTheJoinKeyStillWork(Path zip) throws IOException {
        Sample sample = Sample.unpack(zip, site);
        Sample.Extras extras = sample.extras();
        try (DirectoryServer directory = DirectoryServer.slapd(SampleSite.DIRECTORY_ENTRIES)) {
            moveTo(directory, sample);
            try (Hub hub = SampleSite.openHub(site, Map.of(), Clock.offset(clockOf(sample), Duration.ofDays(1)))) {
                HubClient admin = admin(hub);
                JsonNode test = admin.post(extras.directory() + "/test").ok();
                assertThat(test.get("ok").asBoolean()).as("%s", test).isTrue();

                AskingKiosk.withFile(extras.joinFile(), "new").ask(admin).ok();
                assertThat(admin.all("/join-requests"))
                        .singleElement()
                        .asString()
                        .contains("Gates");

                Wait.until(
                        "the upload took effect",
                        () -> admin.get(extras.list() + "/records").text().contains("Employee 9004"));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("withExtras")
    void theBackupRestoresAndTheSealedKioskHandsBackTheBlockAndItsEvents(Path zip) throws IOException {
        Sample sample = Sample.unpack(zip, site);
        try (Stream<Path> files = Files.walk(site.resolve("kiosk"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content(ISO_8859_1).doesNotContain("Employee 900"));
        }
        Clock clock = clockOf(sample);
        Backups.restore(HubSettings.of(site.resolve("hub"), Map.of()), site.resolve(Sample.BACKUP), clock.instant());

        // A restored hub syncs with its sources.
        try (Simulator upstream = moveTo(Simulator.start());
                DirectoryServer directory = moveTo(DirectoryServer.slapd(SampleSite.DIRECTORY_ENTRIES), sample);
                Hub hub = SampleSite.openHub(site, Map.of(), clock);
                KioskWiring kiosk = kioskOf(hub, clock)) {
            HubClient admin = admin(hub);
            String person = sample.extras().blockedAfterBackup();
            assertThat(admin.get(person).ok().get("blocked").asBoolean()).isFalse();

            Wait.until("the kiosk had caught up", () -> kiosk.feed().catchUp() == FeedFetcher.Result.CAUGHT_UP);
            Wait.until("the kiosk had uploaded", () -> kiosk.uploads().uploadAll() == JournalUploader.Result.DONE);

            assertThat(admin.get(person).ok().get("blocked").asBoolean()).isTrue();
            assertThat(admin.all("/events"))
                    .hasSize(sample.replies().get("/events").get("total").asInt() + (int) sample.waitingEvents())
                    .anyMatch(event -> event.path("reason").asText().equals("NOT_QUALIFIED"));
        }
    }

    private Simulator moveTo(Simulator upstream) {
        String url = upstream.url().toString();
        update("UPDATE ergoflow_config SET base_url = ?, secret_url = ?", url, url);
        return upstream;
    }

    private DirectoryServer moveTo(DirectoryServer directory, Sample sample) {
        String kept = sample.replies()
                .get(sample.extras().directory())
                .at("/ldap/url")
                .asText();
        update("UPDATE sources SET directory = REPLACE(directory, ?, ?)", kept, directory.url());
        return directory;
    }

    /** Through the API, a new address would need the password entered again. */
    private void update(String sql, Object... values) {
        try (Database database = Database.open(new DatabaseSettings.Embedded(site.resolve("hub")))) {
            database.change(tx -> tx.update(sql, values));
        }
    }

    private KioskWiring kioskOf(Hub hub, Clock clock) {
        return SampleSite.openKiosk(
                site,
                SystemClocks.following(clock, "sample"),
                (member, times) -> new HttpLink(movedTo(hub, member), times));
    }

    /** The upgrade makes two people of each open question. After a yes, all must be as it was, with the question closed. */
    private static void joinAgainWhomTheUpgradeSplit(HubClient admin, JsonNode keptUsers) {
        List<JsonNode> inDoubt = keptUsers
                .get("items")
                .valueStream()
                .filter(user -> user.get("identityInDoubt").asBoolean())
                .toList();
        assertThat(admin.all("/identity-questions")).hasSameSizeAs(inDoubt).isNotEmpty();
        for (JsonNode user : inDoubt) {
            admin.post("/users/" + user.get("id").asText() + "/identity", Map.of("samePerson", true))
                    .ok();
            ((ObjectNode) user).put("identityInDoubt", false).putNull("formerName");
        }
    }

    /** The day on which it was made, so that nothing in it has expired. */
    private static Clock clockOf(Sample sample) {
        return Clock.fixed(sample.madeAt().plusSeconds(1), ZoneOffset.UTC);
    }

    private static HubClient admin(Hub hub) {
        return new HubClient(hub.address()).signIn(HubProcess.ADMIN_PASSWORD);
    }

    private static Membership movedTo(Hub hub, Membership old) {
        return new Membership(
                new HubAddress(hub.address().toString(), null, false),
                old.siteId(),
                old.kioskId(),
                old.token(),
                old.revoked());
    }

    /** The record's stored first-seen date belongs to its earlier holder, so it is in that person's export. */
    private static void startTheReissuedRecordAgain(HubClient admin, Map<String, JsonNode> replies) {
        JsonNode earlier = admin.all("/identity-questions").getFirst().required("earlierUserId");
        JsonNode former =
                admin.get("/users/" + earlier.asText() + "/export").ok().requiredAt("/formerRecords/0");

        for (String list : List.of("/users", "/groups/magazyn/members")) {
            for (JsonNode row : replies.get("/integrations/ergoflow" + list).get("items")) {
                if (row.get("userNumber").equals(former.get("userNumber"))) {
                    assertThat(former.get("firstSeenAt")).isEqualTo(row.get("firstSeenAt"));
                    ((ObjectNode) row)
                            .set(
                                    "firstSeenAt",
                                    admin.get("/users/"
                                                    + row.get("smartboxUserId").asText() + "/export")
                                            .ok()
                                            .at("/ergoflow/firstSeenAt"));
                    assertThat(row.get("firstSeenAt")).isNotEqualTo(former.get("firstSeenAt"));
                }
            }
        }
    }

    /** A later release may add fields, and change nothing else. */
    private static void assertHolds(String where, JsonNode actual, JsonNode kept) {
        if (kept.isObject()) {
            // Release 1.0.0 did not say whose card a kiosk had refused as unknown.
            boolean nameless = kept.path("reason").asText().equals("UNKNOWN_CARD")
                    && kept.path("userId").isNull();
            kept.forEachEntry((field, value) -> {
                if (!nameless || !Set.of("userId", "name").contains(field)) {
                    assertHolds(where + "." + field, actual.path(field), value);
                }
            });
        } else if (kept.isArray()) {
            assertThat(actual).as(where).hasSameSizeAs(kept);
            List<JsonNode> now = inOrder(where, actual);
            List<JsonNode> then = inOrder(where, kept);
            IntStream.range(0, kept.size()).forEach(at -> assertHolds(where + "." + at, now.get(at), then.get(at)));
        } else {
            assertThat(actual.toString()).as(where).isEqualTo(kept.toString());
        }
    }

    /** Releases before 1.2.0 sorted people in another way. Every other list must keep its order. */
    private static List<JsonNode> inOrder(String where, JsonNode list) {
        Stream<JsonNode> items = list.valueStream();
        return (where.endsWith("/users.items")
                        ? items.sorted(
                                Comparator.comparing(item -> item.get("name").asText()))
                        : items)
                .toList();
    }
}
