package dev.smartbox.hub.base.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.site.Tokens;
import dev.smartbox.hub.fixtures.Browser;
import dev.smartbox.hub.fixtures.BrowserExtension;
import dev.smartbox.hub.fixtures.TestList;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.hub.kiosks.oauth.RemoteServer;
import dev.smartbox.hub.kiosks.oauth.SigningKiosk;
import dev.smartbox.hub.kiosks.visitors.Visit;
import dev.smartbox.program.Version;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.protocol.rule.Closure;
import dev.smartbox.protocol.rule.Hours;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.CommandResult;
import dev.smartbox.protocol.wire.DataKeyCopy;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.HandedKeys;
import dev.smartbox.protocol.wire.HandedNotes;
import dev.smartbox.protocol.wire.JoinCall;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.KioskReport;
import dev.smartbox.protocol.wire.MenuAction;
import dev.smartbox.protocol.wire.NotePage;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Staff;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OpenApiTest {
    @RegisterExtension
    static final BrowserExtension CHROMIUM = new BrowserExtension().failingOnConsoleErrors();

    private static final String THESE_DOCS = "/docs.*|/openapi.json";
    private static final String ERGOFLOW = TestSite.ERGOFLOW;

    private final TestSite site = new TestSite(Map.of());
    private final HubClient admin = site.admin();
    private final HubClient nobody = new HubClient(site.hub().address());
    private final ApiDocument api = new ApiDocument(nobody.get("/openapi.json").ok());

    @AfterEach
    void stopSite() {
        site.close();
    }

    @Test
    void theDocumentIsValid() {
        ParseOptions options = new ParseOptions();
        options.setResolve(true);
        SwaggerParseResult result =
                new OpenAPIV3Parser().readContents(nobody.get("/openapi.json").text(), null, options);

        assertThat(result.getMessages()).isEmpty();
        assertThat(result.getOpenAPI().getInfo().getVersion()).isEqualTo(Version.current());
    }

    @Test
    void itHasTheHubsRoutesWithTheirCallersAndNoOthers() {
        List<String> routes = site.hub().routes().stream()
                .filter(route -> !route.audience().name().startsWith("PANEL")
                        && !route.path().matches(THESE_DOCS))
                .map(route -> route.method().text() + " " + route.path().replace("{+", "{") + " for "
                        + route.audience()
                                .name()
                                .toLowerCase(Locale.ROOT)
                                .replace("staff", "admin")
                                .replace("_or_revoked", ""))
                .toList();

        assertThat(api.operations().entrySet())
                .map(operation -> operation.getKey() + " for " + api.caller(operation.getValue()))
                .containsExactlyInAnyOrderElementsOf(routes);
    }

    @Test
    void realRequestsAndRepliesHaveTheDocumentedShapes() {
        List<SimulatedEmployee> employees = site.staff.generate(20);
        sync(employees);
        String userId = people();
        localGroups(userId);
        qualifications(userId);
        sources();
        kiosks(userId);
        applications(employees.get(10));
        for (String list : api.operations().keySet()) {
            if (list.matches("GET (/users|/machines|/visitors|/events|/audit|/health/.*|/integrations/[a-z/-]+)")) {
                api.call(admin, list, null);
            }
        }
        erasure(userId, employees.getFirst());
        signIn();

        assertThat(api.operations().keySet())
                .filteredOn(name -> !api.exercised().contains(name))
                .as("Routes that need Keycloak, or give no JSON")
                .allMatch(name -> name.matches(
                        ".*(/auth/keycloak.*|keycloak/(check|password)|/oauth/token|/metrics|/updates/.*|\\.csv)"));
    }

    @Test
    void metricsAreOffWithoutAToken() {
        assertThat(admin.get("/metrics").json().get("error").asText()).isEqualTo("metrics_off");
    }

    @Test
    void swaggerUiCallsTheHubUnderAPolicyThatAllowsNoOtherHost() {
        assertThat(nobody.get("/docs")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'")
                .doesNotContain("http", "*", "unsafe");

        Browser browser = CHROMIUM.browser();
        browser.open(site.hub().address().resolve("/docs#/Operations/live"));
        browser.awaitText("/health/live");
        browser.screenshot("docs");
        browser.click("#operations-Operations-live .execute");

        assertThat(browser.find(".live-responses-table .highlight-code").getText())
                .contains("UP");
    }

    private void sync(List<SimulatedEmployee> employees) {
        api.call(admin, "PATCH " + ERGOFLOW + "/config", site.upstream.hubConfig());
        api.call(admin, "POST " + ERGOFLOW + "/test", null);
        api.call(admin, "POST " + ERGOFLOW + "/preview", null);
        String run =
                api.call(admin, "POST " + ERGOFLOW + "/sync", null).get("runId").asText();
        admin.awaitRun(run);
        api.call(admin, "GET " + ERGOFLOW + "/sync-history/{id}/changes", null, run);
        api.call(admin, "GET " + ERGOFLOW + "/groups/{groupNumber}/members", null, "magazyn");

        employees.subList(0, 8).forEach(site.staff::dismiss);
        site.sync();
        api.call(
                admin,
                "POST " + ERGOFLOW + "/held/approve",
                Map.of("userNumbers", List.of(employees.getFirst().number())));
        Staff.GROUPS.forEach(site.staff::disband);
        site.staff.join("hala", employees.getLast());
        site.sync();
        List<String> holds =
                api.call(admin, "GET " + ERGOFLOW + "/held-groups", null).findValuesAsText("id");
        assertThat(holds).isNotEmpty();
        api.call(admin, "POST " + ERGOFLOW + "/held-groups/approve", Map.of("ids", holds));
        api.call(admin, "POST /rules/replace-group", Map.of("from", "magazyn", "to", "hala"));

        site.staff.rename(employees.getLast(), "Pracownik", "Testowy 99");
        site.sync();
        api.call(
                admin,
                "POST /users/{id}/identity",
                Map.of("samePerson", true),
                site.user(employees.getLast()).get("id").asText());

        site.staff.rename(employees.getLast(), "Pracownik", "Testowy 98");
        site.sync();
        JsonNode question = api.call(admin, "GET /identity-questions", null).at("/items/0");
        api.call(
                admin,
                "POST /identity-questions/answer",
                Map.of("ids", List.of(question.get("id")), "samePerson", false));
        api.call(
                admin,
                "POST /users/{id}/merge",
                Map.of("userId", question.get("laterUserId")),
                question.get("earlierUserId").asText());
    }

    private String people() {
        String id = api.call(admin, "POST /users", Map.of("name", "Employee 0042"))
                .get("id")
                .asText();
        api.call(admin, "PATCH /users/{id}", Map.of("role", "ADMIN"), id);
        String card = api.call(admin, "POST /users/{id}/credentials", Map.of("cardNumber", "4242"), id)
                .get("id")
                .asText();
        api.call(admin, "PATCH /users/{id}/credentials/{credentialId}", Map.of("blocked", true), id, card);
        api.call(admin, "GET /users/{id}", null, id);
        api.call(admin, "GET /users/{id}/keycloak", null, id);
        api.call(admin, "DELETE /users/{id}/credentials/{credentialId}", null, id, card);
        return id;
    }

    private void localGroups(String userId) {
        String id = api.call(admin, "POST /groups", Map.of("name", "Agency"))
                .get("id")
                .asText();
        api.call(admin, "PATCH /groups/{id}", Map.of("name", "Agency 1"), id);
        api.call(admin, "PUT /groups/{id}/members/{userId}", null, id, userId);
        api.call(admin, "GET /groups/{id}/members", null, id);
        api.call(admin, "GET /groups", null);
        api.call(admin, "DELETE /groups/{id}/members/{userId}", null, id, userId);
        api.call(admin, "DELETE /groups/{id}", null, id);
        api.expect(
                "POST /users/import",
                admin.post(
                        "/users/import?skipProblems=true",
                        "name;card;valid until\nWorker 1;4444;2099-01-31\nWorker 2;;"));
        api.call(admin, "POST /qualifications", Map.of("name", "Crane"));
        api.expect(
                "POST /qualifications/import",
                admin.post(
                        "/qualifications/import?skipProblems=true",
                        "name;card;crane\nWorker 1;4444;2099-01-31\nWorker 2;5;2099-01-31"));
    }

    private void qualifications(String userId) {
        String id = api.call(admin, "POST /qualifications", Map.of("name", "Forklift"))
                .get("id")
                .asText();
        String own = "/users/{id}/qualifications/{qualificationId}";
        Instant now = site.clock.instant();
        api.call(
                admin,
                "PATCH /qualifications/{id}",
                Map.of("warnDays", 14, "emails", List.of("safety@example.test")),
                id);
        api.call(admin, "PUT " + own, Map.of("validUntil", now.plusSeconds(3600)), userId, id);
        api.call(admin, "PUT " + own, Map.of("validFrom", now.plusSeconds(7200)), userId, id);
        api.call(admin, "GET /qualifications", null);
        api.call(admin, "GET /qualifications/{id}/holders", null, id);
        api.call(admin, "GET /users/{id}/qualifications", null, userId);
        api.call(admin, "GET /users/{id}/export", null, userId);
        api.call(admin, "DELETE " + own, null, userId, id);
        api.call(admin, "DELETE /qualifications/{id}", null, id);
    }

    private void kiosks(String userId) {
        String id = api.call(admin, "POST /machines", Map.of("name", "Gate"))
                .get("id")
                .asText();
        Rule rule = new Rule(
                new Rule.Admit(List.of("magazyn"), List.of(userId)),
                List.of(new Hours(List.of(DayOfWeek.MONDAY), LocalTime.of(22, 0), LocalTime.of(6, 0))),
                72,
                null);
        api.call(admin, "PATCH /machines/{id}", Map.of("rule", rule), id);
        api.call(admin, "PUT /maintenance-pin", Map.of("pin", "424242"));
        api.call(admin, "GET /maintenance-pin", null);
        Instant now = site.clock.instant();
        String visitor = api.call(admin, "POST /visitors", new Visit("Visitor 1", id, now, now.plusSeconds(3600)))
                .get("id")
                .asText();

        JsonNode code =
                api.call(admin, "POST /machines/{id}/enrollment-code", null, id).get("enrollmentCode");
        HubClient kiosk = nobody.withToken(api.call(nobody, "POST /machines/enroll", Map.of("code", code))
                .get("token")
                .asText());
        SiteSalt salt = Json.read(api.call(kiosk, "GET /machines/me/sync", null), FeedPage.class)
                .salt();
        KioskEvent stranger = new KioskEvent(
                UUID.randomUUID(),
                now,
                false,
                "UNKNOWN_CARD",
                null,
                null,
                null,
                salt.hash(new CardNumber("4343")),
                true,
                null);
        MenuAction action = new MenuAction(UUID.randomUUID(), now, "cache.rebuild", "");
        api.call(kiosk, "POST /machines/me/events", Upload.of(null, List.of(stranger), List.of(action)));
        api.call(
                kiosk,
                "POST /machines/me/data-key",
                new HandedKeys(
                        new DataKeyCopy("0".repeat(16), Tokens.random()),
                        new DataKeyCopy("1".repeat(16), Tokens.random())));
        api.call(kiosk, "POST /machines/me/notes", new HandedNotes(NotePage.NONE, List.of()));
        api.call(
                kiosk,
                "POST /machines/me/status",
                KioskReport.of("1.0.0", List.of(new KioskReport.Reader("stdin", true, null)), true, 0, List.of()));

        api.call(
                admin,
                "POST /events/{id}/give-card",
                Map.of("userId", userId),
                stranger.id().toString());
        groupsAndCommands(id, kiosk);
        api.call(admin, "GET /machines/{id}", null, id);
        api.call(admin, "GET /machines/{id}/access", null, id);
        api.call(admin, "DELETE /visitors/{id}", null, visitor);
        api.call(admin, "GET /visitors/{id}/export", null, visitor);
        api.call(admin, "POST /visitors/{id}/erase", null, visitor);
        api.call(admin, "GET /alerts", null);
        api.call(admin, "GET /alerts/config", null);
        api.call(admin, "PATCH /alerts/config", Map.of("emails", List.of("it@example.test")));
        api.call(admin, "POST /alerts/test", null);
        api.call(admin, "DELETE /maintenance-pin", null);
        api.call(admin, "DELETE /machines/{id}", null, id);
    }

    private void joining(String group) {
        String key = api.call(admin, "POST /join-keys", Map.of("groupId", group))
                .get("id")
                .asText();
        api.call(admin, "GET /join-keys", null);
        api.call(admin, "DELETE /join-keys/{id}", null, key);

        String siteId = site.newKiosk("Forgotten").catchUp().siteId();
        List<JoinCall> calls = Stream.of("a", "b", "c")
                .map(hostname -> new JoinCall(Tokens.random(), hostname, null, siteId, null, null))
                .toList();
        calls.forEach(call -> api.call(nobody, "POST /machines/join", call));
        api.call(
                admin,
                "POST /join-requests/accept",
                Map.of("codes", List.of(calls.getFirst().code())));
        Map<String, String> ids = new HashMap<>();
        api.call(admin, "GET /join-requests", null)
                .get("items")
                .forEach(item ->
                        ids.put(item.get("hostname").asText(), item.get("id").asText()));
        api.call(
                admin,
                "POST /join-requests/{id}/accept",
                Map.of("code", calls.get(1).code()),
                ids.get("b"));
        api.call(admin, "DELETE /join-requests/{id}", null, ids.get("c"));
    }

    private void groupsAndCommands(String id, HubClient kiosk) {
        LocalDate christmas = LocalDate.of(2099, 12, 25);
        Map<String, Object> fields =
                Map.of("name", "Gates", "rule", Rule.OPEN.withClosed(List.of(new Closure(christmas, christmas))));
        String group = api.call(admin, "POST /machine-groups", fields).get("id").asText();
        api.call(
                admin,
                "PATCH /machine-groups/{id}",
                Map.of("settings", Map.of("language", "pl", "relayMilliseconds", 500)),
                group);
        api.call(admin, "POST /machines/move", Map.of("ids", List.of(id), "groupId", group));
        joining(group);
        api.call(admin, "GET /machine-groups", null);
        api.call(admin, "GET /machine-groups/{id}", null, group);
        api.call(admin, "PUT /lockdown", null);
        api.call(admin, "GET /lockdown", null);
        api.call(admin, "DELETE /lockdown", null);
        api.call(admin, "PATCH /machines/{id}", Collections.singletonMap("groupId", null), id);
        api.call(admin, "DELETE /machine-groups/{id}", null, group);

        kiosk.get("/machines/me/sync?protocol=" + FeedPage.PROTOCOL).ok();
        Wait.until(
                "the hub took the kiosk for a new one",
                () -> admin.post("/machines/" + id + "/commands", Map.of("type", "SYNC"))
                                .status()
                        == 201);
        String command = api.call(admin, "POST /machines/{id}/commands", Map.of("type", "LOG"), id)
                .get("id")
                .asText();
        api.call(kiosk, "POST /machines/me/commands/{id}/start", null, command);
        api.call(
                kiosk,
                "POST /machines/me/commands/{id}/result",
                CommandResult.success(Message.verbatim("A line")),
                command);
        api.call(admin, "GET /machines/{id}/commands/{commandId}", null, id, command);
    }

    private void applications(SimulatedEmployee employee) {
        String address = "http://127.0.0.1:3000/";
        String id = api.call(admin, "POST /applications", HubClient.registration("Crib", "crib", address, address))
                .get("id")
                .asText();
        api.call(admin, "PATCH /applications/{id}", Map.of("keycloakAudience", "stock"), id);
        api.call(admin, "GET /applications/{id}", null, id);
        api.call(admin, "GET /applications", null);
        api.call(admin, "DELETE /applications/{id}", null, id);

        SigningKiosk kiosk = new SigningKiosk(site);
        api.expect(
                "POST /oauth/introspect",
                new RemoteServer(site).introspect(kiosk.sign(kiosk.claims(new CardNumber(employee.number())))));
        KioskEvent swipe = kiosk.device.swipe(employee.number());
        KioskRecord record = new KioskRecord(
                UUID.randomUUID(),
                "1",
                swipe.at(),
                true,
                "crib",
                swipe.userId(),
                swipe.name(),
                swipe.id(),
                "take",
                "{}");
        api.call(
                kiosk.device.client,
                "POST /machines/me/events",
                Upload.of(null, List.of(), List.of()).with(List.of(record)));
        api.call(admin, "GET /records", null);

        String token = api.call(admin, "POST /api-tokens", Map.of("name", "Script", "role", "ADMIN"))
                .get("id")
                .asText();
        api.call(admin, "GET /api-tokens", null);
        api.call(admin, "DELETE /api-tokens/{id}", null, token);
    }

    private void sources() {
        String id = api.call(
                        admin, "POST /sources", Map.of("name", "Agencja", "kind", "LIST", "expectedEveryHours", 24))
                .get("id")
                .asText();
        api.call(admin, "PATCH /sources/{id}", Map.of("guard", Map.of("least", 0, "percent", 0)), id);
        String list = "/sources/" + id + "/list";
        api.expect(
                "PUT /sources/{id}/list",
                admin.send("PUT", list, TestList.HEADER + "Osoba Próbna;640001;1;;2099-01-31;Noc\nBez Numeru"));
        String run = admin.send("PUT", list, TestList.HEADER).ok().get("runId").asText();
        admin.send("PUT", list + "?at=" + site.clock.instant().plusSeconds(3600), TestList.HEADER)
                .ok();
        api.call(admin, "GET /sources", null);
        for (String part : List.of("", "/records", "/sync-history", "/held-groups", "/waiting")) {
            api.call(admin, "GET /sources/{id}" + part, null, id);
        }
        api.call(admin, "GET /sources/{id}/sync-history/{runId}/changes", null, id, run);
        api.call(admin, "DELETE /sources/{id}/waiting", null, id);
        String held = api.call(admin, "GET /sources/{id}/held", null, id)
                .at("/items/0/id")
                .asText();
        api.call(admin, "POST /sources/{id}/held/approve", Map.of("ids", List.of(held)), id);
        api.call(admin, "POST /sources/{id}/held-groups/approve", Map.of("ids", List.of()), id);
        api.call(admin, "DELETE /sources/{id}", null, id);

        api.call(admin, "POST /sources/{id}/test", null, "ergoflow");
        api.call(admin, "POST /sources/{id}/preview", null, "ergoflow");
        admin.awaitRun(api.call(admin, "POST /sources/{id}/sync", null, "ergoflow")
                .get("runId")
                .asText());
    }

    private void erasure(String userId, SimulatedEmployee leaver) {
        api.call(admin, "GET /users/{id}/export", null, userId);
        api.call(admin, "DELETE /users/{id}", null, userId);
        api.call(admin, "GET " + ERGOFLOW + "/users/{userNumber}/export", null, leaver.number());
        api.call(admin, "DELETE " + ERGOFLOW + "/users/{userNumber}", null, leaver.number());
    }

    private void signIn() {
        api.call(
                nobody,
                "POST /auth/login",
                Map.of("email", HubClient.ADMIN_EMAIL, "password", HubProcess.ADMIN_PASSWORD));
        JsonNode session = api.call(
                admin,
                "POST /auth/password",
                Map.of("currentPassword", HubProcess.ADMIN_PASSWORD, "newPassword", "a new password"));
        api.call(nobody.withToken(session.get("token").asText()), "POST /auth/logout", null);
    }
}
