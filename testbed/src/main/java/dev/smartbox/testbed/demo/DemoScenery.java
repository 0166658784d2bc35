package dev.smartbox.testbed.demo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.protocol.rule.Access;
import dev.smartbox.protocol.rule.Hours;
import dev.smartbox.protocol.rule.Moment;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Enrollment;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Staff;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a site has after a week of use, so that the panel has something to show. All of it is generated. */
final class DemoScenery {
    private static final Duration PAST = Duration.ofDays(7);
    private static final String POLL = "/machines/me/sync?protocol=" + FeedPage.PROTOCOL;
    private static final int SWIPES = 450;
    private static final int LOCAL_MEMBERS = 3;
    private static final int AGENCY_WORKERS = 8;
    private static final String LICENCE = "Wózki widłowe";
    private static final int MOST_LICENCES = 30;
    private static final int DAYS_OF_THE_FIRST_LICENCE = 5;
    private static final long DAYS_BETWEEN_LICENCES = 19;
    private static final Rule WAREHOUSE = new Rule(
            new Rule.Admit(List.of(Staff.GROUPS.getFirst()), List.of()),
            List.of(new Hours(List.of(DayOfWeek.values()), LocalTime.of(6, 0), LocalTime.of(22, 0))),
            null,
            null);

    private final HubClient admin;
    private final LocalDate today = LocalDate.now(ZoneId.of("Europe/Warsaw"));

    DemoScenery(HubClient admin) {
        this.admin = admin;
    }

    void addLocalGroup(List<SimulatedEmployee> employees) {
        String group = idOf(admin.post("/groups", Map.of("name", "pierwsza pomoc")));
        for (SimulatedEmployee member : employees.subList(0, Math.min(LOCAL_MEMBERS, employees.size()))) {
            admin.send(
                            "PUT",
                            "/groups/" + group + "/members/"
                                    + admin.user(member.number()).required("id").asText(),
                            null)
                    .ok();
        }
    }

    /** Gives the qualification's id. */
    String addLicence() {
        return idOf(admin.post("/qualifications", Map.of("name", LICENCE)));
    }

    /** Gives the join file of a new kiosk group. */
    String addGroupThatRequires(String qualificationId) {
        return admin.joinFile(Map.of("name", "Klucze do wózków", "rule", Map.of("requires", List.of(qualificationId))));
    }

    /** The safety office's sheet, for every seventh employee: the forklift drivers. The first licence is about to end. */
    void giveLicences(List<SimulatedEmployee> employees) {
        String rows = IntStream.range(0, Math.min(MOST_LICENCES, Math.ceilDiv(employees.size(), 7)))
                .mapToObj(row -> {
                    SimulatedEmployee driver = employees.get(row * 7);
                    LocalDate lastDay = today.plusDays(DAYS_OF_THE_FIRST_LICENCE + row * DAYS_BETWEEN_LICENCES);
                    return driver.name() + ";" + driver.number() + ";" + lastDay;
                })
                .collect(joining("\n"));
        admin.post("/qualifications/import", "imię i nazwisko;numer pracownika;" + LICENCE + "\n" + rows)
                .ok();
    }

    void addAgencyList() {
        String list = idOf(admin.post("/sources", Map.of("name", "Agencja Przykładowa", "kind", "LIST")));
        String rows = IntStream.rangeClosed(1, AGENCY_WORKERS)
                .mapToObj(number -> "Pracownik Agencji %d;%d;%d;%s;agencja"
                        .formatted(number, 8_100_000 + number, 500 + number, today.plusWeeks(number)))
                .collect(joining("\n"));
        admin.send(
                        "PUT",
                        "/sources/" + list + "/list",
                        "imię i nazwisko;karta;numer pracownika;ważne do;grupy\n" + rows)
                .ok();
    }

    /** Gives the visitor's PIN. */
    String addVisitor(String kioskId) {
        Instant now = Instant.now();
        Map<String, Object> visit = Map.of(
                "name",
                "Gość Przykładowy",
                "machineId",
                kioskId,
                "validFrom",
                now.minusSeconds(60),
                "validUntil",
                now.plus(Duration.ofDays(1)));
        return admin.post("/visitors", visit).ok().required("pin").asText();
    }

    /** A known number that comes with another name makes the hub ask whether it is the same person. */
    void addQuestion(Staff staff, SimulatedEmployee employee) {
        staff.rename(employee, "Nowa Osoba", "Przykładowa");
        admin.sync();
    }

    void addApiToken() {
        admin.post("/api-tokens", Map.of("name", "Przykładowy system magazynowy", "role", "APPLICATION"))
                .ok();
    }

    /** A kiosk in a group with a rule. No program runs for it: it uploads a week of swipes, and then stays silent. */
    void addGateWithHistory() {
        String group = idOf(admin.post("/machine-groups", Map.of("name", "Magazyn", "rule", WAREHOUSE)));
        JsonNode added = admin.post("/machines", Map.of("name", "Brama magazynu (przykładowa)", "groupId", group))
                .ok();
        JsonNode enrolled = admin.post(
                        "/machines/enroll",
                        new Enrollment.Request(added.required("enrollmentCode").asText()))
                .ok();
        HubClient gate = admin.withToken(enrolled.required("token").asText());

        FeedPage feed = Json.read(gate.get(POLL).ok(), FeedPage.class);
        gate.post("/machines/me/events", Upload.of(null, swipes(feed), List.of()))
                .ok();
        // The next poll confirms the page and the rule.
        gate.get(POLL + "&since=" + feed.version() + "&settings=" + feed.settingsTag())
                .ok();
    }

    /** Most who come to the gate work there and come in its hours. The rule decides each swipe. */
    private static List<KioskEvent> swipes(FeedPage feed) {
        Map<String, FeedUser> people = feed.users().stream().collect(toMap(FeedUser::id, person -> person));
        List<FeedCredential> cards = feed.credentials().stream()
                .filter(card -> card.type().equals(FeedCredential.RFID) && people.containsKey(card.userId()))
                .toList();
        Random random = new Random(1);
        return Stream.generate(() -> {
                    FeedCredential card = cards.get(random.nextInt(cards.size()));
                    FeedUser person = requireNonNull(people.get(card.userId()));
                    Instant at = feed.serverTime().minusSeconds(random.nextLong(PAST.toSeconds()));
                    Moment moment = new Moment(at, true, feed.settings().zone(), at);
                    Optional<Reason> refusal =
                            person.blankBecause().or(() -> Access.refusal(WAREHOUSE, person.holder(), moment));
                    return new KioskEvent(
                            UUID.randomUUID(),
                            at,
                            refusal.isEmpty(),
                            refusal.map(Reason::name).orElse(null),
                            person.id(),
                            person.name(),
                            card.id(),
                            null,
                            true,
                            null);
                })
                .filter(event -> event.granted() || random.nextInt(20) == 0)
                .limit(cards.isEmpty() ? 0 : SWIPES)
                .sorted(Comparator.comparing(KioskEvent::at))
                .toList();
    }

    private static String idOf(HttpReply created) {
        return created.ok().required("id").asText();
    }
}
