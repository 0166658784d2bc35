package dev.smartbox.testbed.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.site.SiteKey;
import dev.smartbox.hub.kiosks.visitors.Visit;
import dev.smartbox.hub.server.Backups;
import dev.smartbox.hub.server.Hub;
import dev.smartbox.hub.server.HubListener;
import dev.smartbox.hub.server.HubSettings;
import dev.smartbox.kiosk.KioskWiring;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.kiosk.swipe.SwipeResult;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.program.PrivateFiles;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.rig.DirectoryServer;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Simulator;
import dev.smartbox.simulator.Staff;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** A day at a generated factory, with a little of all that hub and kiosk store. */
final class SampleSite {
    static final String DIRECTORY_ENTRIES = """
            dn: cn=Employee 9005,%1$s
            objectClass: inetOrgPerson
            cn: Employee 9005
            sn: 9005
            carLicense: %2$s

            dn: cn=Office,%1$s
            objectClass: groupOfNames
            cn: Office
            member: cn=Employee 9005,%1$s
            """.formatted(DirectoryServer.BASE, SampleSite.DIRECTORY_CARD);

    private static final String TEST_ONLY_KEY = "test-only-key-not-for-real-sites";
    private static final String EXTRA_CARD = "9000001";
    private static final String IMPORTED_CARD = "9000002";
    private static final String LISTED_CARD = "9000003";
    private static final String DIRECTORY_CARD = "9000005";
    private static final List<String> LISTS = List.of(
            "/users",
            "/machines",
            "/visitors",
            "/events",
            "/audit",
            "/maintenance-pin",
            "/identity-questions",
            "/groups",
            "/machine-groups",
            "/applications",
            "/api-tokens",
            "/alerts/config",
            "/records",
            "/sources",
            "/qualifications",
            "/join-keys",
            "/integrations/ergoflow/config",
            "/integrations/ergoflow/users",
            "/integrations/ergoflow/held",
            "/integrations/ergoflow/groups",
            "/integrations/ergoflow/groups/magazyn/members",
            "/integrations/ergoflow/sync-history");

    private final Clock clock = Clock.systemUTC();
    private final Path folder;
    private final List<String> paths = new ArrayList<>(LISTS);

    SampleSite(Path folder) {
        this.folder = folder;
    }

    static Hub openHub(Path site, Map<String, String> settings, Clock clock) {
        return Hub.start(HubSettings.of(site.resolve("hub"), settings), HubListener.loopback(0), clock, password -> {});
    }

    static KioskWiring openKiosk(Path site, SystemClocks machine, KioskWiring.Links links) {
        Path data = site.resolve("kiosk");
        return KioskWiring.open(data, new SettingsFile(data).read(), machine, links);
    }

    Sample make() {
        PrivateFiles.createDirectory(folder.resolve("hub"));
        PrivateFiles.write(
                folder.resolve("hub").resolve(SiteKey.FILE_NAME),
                Base64.getEncoder().encodeToString(TEST_ONLY_KEY.getBytes(UTF_8)));
        Map<String, String> settings =
                Map.of("SMARTBOX_ADMIN_PASSWORD", HubProcess.ADMIN_PASSWORD, "SMARTBOX_BCRYPT_COST", "4");

        Sample atTheKiosk;
        try (Simulator upstream = Simulator.start();
                Hub hub = openHub(folder, settings, clock)) {
            HubClient admin = new HubClient(hub.address()).signIn(HubProcess.ADMIN_PASSWORD);
            List<String> numbers = people(admin, upstream);
            String list = list(admin);
            String directory = directory(admin);
            // A kiosk uses up a PIN only if a server answers at its application's address.
            String groupId = kioskGroup(admin, qualification(admin), upstream.url() + "/");
            String blocked = "/users/" + idOf(admin.user(numbers.get(9)));
            atTheKiosk = kiosk(
                    admin, groupId, numbers, new Sample.Extras(list, directory, joinFile(admin, groupId), blocked));
        }
        // Read from a hub started again, so that they show what is on disk.
        try (Hub hub = openHub(folder, Map.of(), clock)) {
            HubClient admin = new HubClient(hub.address()).signIn(HubProcess.ADMIN_PASSWORD);
            paths.forEach(path -> atTheKiosk.replies().put(path, admin.get(path).ok()));
        }
        return atTheKiosk;
    }

    /** Gives every card's number. */
    private List<String> people(HubClient admin, Simulator upstream) {
        Staff staff = upstream.staff();
        List<SimulatedEmployee> employees = staff.generate(20);
        admin.connectErgoFlow(upstream.url(), Simulator.EMAIL, Simulator.PASSWORD);
        admin.sync();

        employees.subList(0, 6).forEach(staff::dismiss);
        staff.switchOff(employees.get(6));
        staff.rename(employees.get(7), "Pracownik", "Zażółć Testowy");
        paths.add(
                "/integrations/ergoflow/sync-history/" + admin.sync().get("id").asText() + "/changes");
        admin.post(
                        "/integrations/ergoflow/held/approve",
                        Map.of("userNumbers", List.of(employees.getFirst().number())))
                .ok();
        admin.patch("/users/" + admin.user(employees.get(8).number()).get("id").asText(), Map.of("blocked", true))
                .ok();

        String byHand = "/users/"
                + admin.post("/users", Map.of("name", "Employee 9001", "role", "ADMIN"))
                        .ok()
                        .get("id")
                        .asText();
        admin.post(byHand + "/credentials", Map.of("cardNumber", EXTRA_CARD, "label", "Spare"))
                .ok();
        paths.add(byHand);
        admin.post(
                        "/users/import",
                        "name;card;valid until;groups\nEmployee 9002;" + IMPORTED_CARD + ".0;2099-01-31;Agency")
                .ok();
        return Stream.concat(
                        employees.stream().map(SimulatedEmployee::number),
                        Stream.of(EXTRA_CARD, IMPORTED_CARD, LISTED_CARD, DIRECTORY_CARD))
                .toList();
    }

    /** Gives its path. Tomorrow's upload adds Employee 9004. */
    private String list(HubClient admin) {
        String id =
                idOf(admin.post("/sources", Map.of("name", "Agency's list", "kind", "LIST", "expectedEveryHours", 48))
                        .ok());
        String path = "/sources/" + id;
        String today =
                "name;card;employee number;valid until;groups\nEmployee 9003;" + LISTED_CARD + ";A3;2099-01-31;Nights";
        admin.send("PUT", path + "/list", today).ok();
        admin.send(
                        "PUT",
                        path + "/list?at=" + clock.instant().plus(Duration.ofDays(1)),
                        today + "\nEmployee 9004;9000004;A4;;")
                .ok();
        admin.post("/api-tokens", Map.of("name", "Agency's script", "role", "UPLOADER", "sourceId", id))
                .ok();
        Stream.of("", "/records", "/sync-history", "/waiting").map(path::concat).forEach(paths::add);
        return path;
    }

    /** Gives its path. Its schedule is off, since its server will be gone. */
    private String directory(HubClient admin) {
        try (DirectoryServer server = DirectoryServer.slapd(DIRECTORY_ENTRIES)) {
            Map<String, String> ldap = Map.of(
                    "url", server.url(),
                    "bindDn", DirectoryServer.SLAPD_ADMIN,
                    "password", DirectoryServer.PASSWORD,
                    "baseDn", DirectoryServer.BASE,
                    "cardAttribute", "carLicense");
            String path = "/sources/"
                    + idOf(admin.post(
                                    "/sources",
                                    Map.of("name", "Directory", "kind", "LDAP", "ldap", ldap, "enabled", false))
                            .ok());
            admin.post(path + "/sync").ok();
            Wait.until(
                    "the directory was synced",
                    () -> admin.get(path + "/sync-history")
                            .ok()
                            .at("/items/0/status")
                            .asText()
                            .equals("OK"));
            Stream.of("", "/records", "/sync-history").map(path::concat).forEach(paths::add);
            return path;
        }
    }

    /** Gives its id. Everyone gets it. The last of ErgoFlow's people loses it again, and the one before has a renewal. */
    private String qualification(HubClient admin) {
        String id = idOf(admin.post("/qualifications", Map.of("name", "Forklift", "warnDays", 14))
                .ok());
        String path = "/qualifications/" + id;
        Instant end = clock.instant().plus(Duration.ofDays(10));
        admin.all("/users")
                .forEach(person -> admin.send("PUT", "/users/" + idOf(person) + path, Map.of("validUntil", end))
                        .ok());

        admin.delete("/users/" + idOf(admin.user("7000020")) + path).ok();
        String renewed = "/users/" + idOf(admin.user("7000019"));
        admin.send("PUT", renewed + path, Map.of("validFrom", end.plus(Duration.ofDays(5))))
                .ok();
        paths.addAll(List.of(path + "/holders", renewed + "/qualifications"));
        return id;
    }

    private static String joinFile(HubClient admin, String groupId) {
        return admin.post("/join-keys", Map.of("groupId", groupId, "hubUrl", "https://hub.example"))
                .ok()
                .get("file")
                .asText();
    }

    private Sample kiosk(HubClient admin, String groupId, List<String> numbers, Sample.Extras extras) {
        HubClient.NewKiosk gate = admin.addKiosk("Gate");
        admin.patch("/machines/" + gate.id(), Map.of("groupId", groupId)).ok();
        admin.post("/api-tokens", Map.of("name", "Auditor's script", "role", "AUDITOR"))
                .ok();
        admin.patch("/alerts/config", Map.of("graceSeconds", 600)).ok();
        admin.send("PUT", "/maintenance-pin", Map.of("pin", "123456")).ok();
        String usedPin = visitorPin(admin, "Visitor 1", gate.id());
        String unusedPin = visitorPin(admin, "Visitor 2", gate.id());

        SystemClocks machine = SystemClocks.following(clock, "sample");
        KioskWiring.enroll(
                folder.resolve("kiosk"),
                new HubAddress(admin.url().toString(), null, false),
                gate.enrollmentCode(),
                machine);
        try (KioskWiring kiosk = openKiosk(folder, machine, HttpLink::new)) {
            kiosk.feed().catchUp();
            Backups.take(HubSettings.of(folder.resolve("hub"), Map.of()), folder.resolve(Sample.BACKUP));
            admin.patch(extras.blockedAfterBackup(), Map.of("blocked", true)).ok();
            kiosk.feed().catchUp();

            Map<String, Boolean> cards = new TreeMap<>();
            numbers.forEach(number -> cards.put(number, kiosk.swipe(number).granted()));
            SwipeResult swipe = kiosk.swipe(IMPORTED_CARD);
            kiosk.services()
                    .journal()
                    .add(new KioskRecord(
                            UUID.randomUUID(),
                            "1",
                            clock.instant(),
                            true,
                            "crib",
                            requireNonNull(swipe.userId()),
                            "Employee 9002",
                            swipe.id(),
                            "take",
                            "{\"item\":\"Gloves\"}"));
            kiosk.uploads().uploadAll();
            kiosk.uploads().report(kiosk.status().report());

            kiosk.enterPin(usedPin);
            kiosk.swipe(EXTRA_CARD);
            return new Sample(
                    clock.instant(),
                    new TreeMap<>(),
                    cards,
                    usedPin,
                    unusedPin,
                    kiosk.status().pendingEvents(),
                    extras);
        }
    }

    private static String kioskGroup(HubClient admin, String qualificationId, String address) {
        String application = admin.post("/applications", HubClient.registration("Tool crib", "crib", address, address))
                .ok()
                .get("id")
                .asText();
        Map<String, Object> rule = Map.of(
                "requires",
                List.of(qualificationId),
                "maxOfflineHours",
                72,
                "closed",
                List.of(Map.of("from", "2099-12-25", "to", "2099-12-26")));
        return admin.post(
                        "/machine-groups",
                        Map.of(
                                "name",
                                "Gates",
                                "rule",
                                rule,
                                "settings",
                                Map.of("language", "pl", "applicationId", application)))
                .ok()
                .get("id")
                .asText();
    }

    private static String idOf(JsonNode item) {
        return item.required("id").asText();
    }

    private String visitorPin(HubClient admin, String name, String kioskId) {
        Instant now = clock.instant();
        Visit visit = new Visit(name, kioskId, now.minus(Duration.ofHours(1)), now.plus(Duration.ofDays(1)));
        return admin.post("/visitors", visit).ok().get("pin").asText();
    }
}
