package dev.smartbox.hub.base.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that staff send is silently left unread. */
class StrictRequestsTest {
    private static final String ADDRESS = "http://127.0.0.1:3000/";
    private static final String JSON_BODY = "/requestBody/content/application~1json/schema";

    private static TestSite site;
    private static HubClient admin;
    private static ApiDocument api;
    private static Map<String, String> ids;

    @BeforeAll
    static void startSite() {
        site = new TestSite(Map.of());
        admin = site.admin();
        api = new ApiDocument(admin.get("/openapi.json").ok());
        String person = add("/users", Map.of("name", "Employee 1"));
        String application = add("/applications", HubClient.registration("Crib", "crib", ADDRESS, ADDRESS));
        String gates = add(
                "/machine-groups",
                Map.of(
                        "name",
                        "Gates",
                        "rule",
                        Map.of("maxOfflineHours", 5),
                        "settings",
                        Map.of("applicationId", application)));
        ids = Map.of(
                "PERSON",
                person,
                "CARD",
                add(
                        "/users/" + person + "/credentials",
                        Map.of("cardNumber", "4242", "validUntil", "2099-01-01T00:00:00Z")),
                "TEAM",
                add("/groups", Map.of("name", "Agency")),
                "APPLICATION",
                application,
                "GATES",
                gates,
                "KIOSK",
                add("/machines", Map.of("name", "Gate", "groupId", gates)));
    }

    @AfterAll
    static void stopSite() {
        site.close();
    }

    @Test
    void everyStaffRouteRefusesAnUnknownParameter() {
        assertThat(staffRoutes())
                .hasSizeGreaterThan(80)
                .allSatisfy(route -> assertRefused(route.replaceAll("\\{\\w+}", "x") + "?surplus=1", null, "surplus"));
    }

    @Test
    void everyStaffRouteRefusesAnUnknownFieldAtEveryDepth() {
        List<String> places = new ArrayList<>();
        for (String route : staffRoutes()) {
            JsonNode operation = api.operations().get(route);
            if (operation.has("requestBody") && operation.at(JSON_BODY).isMissingNode()) {
                continue;
            }
            bodiesWithSurplus(operation.at(JSON_BODY)).forEach((place, body) -> {
                assertRefused(route.replaceAll("\\{\\w+}", "x"), body, place);
                places.add(place);
            });
        }
        assertThat(places).contains("surplus", "rule.hours[0].surplus", "settings.surplus", "profile.surplus");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST /machines                   | {"name":"A","groupID":"GATES"}                      | bad_json           | groupID
            POST /users/PERSON/credentials   | {"cardNumber":"7","validUntill":"2099-01-01T00:00:00Z"} | bad_json       | validUntill
            POST /users/PERSON/credentials   | {"cardNumbr":"7"}                                   | bad_json           | cardNumbr
            PUT /groups/TEAM/members/PERSON  | {"validUntil":"2099-01-01T00:00:00Z"}               | bad_json           | validUntil
            PUT /groups/TEAM/members/PERSON  | validUntil=2099-01-01                               | unexpected_body    | no body
            PUT /lockdown                    | false                                               | unexpected_body    | no body
            PUT /lockdown                    | {"lockedDown":false}                                | bad_json           | lockedDown
            POST /users/PERSON/merge         | {"userId":"local-admin","blocked":true}             | bad_json           | blocked
            PATCH /machines/KIOSK            | {"name":"B","rule":{"admit":{"group":["a"]}}}       | bad_rule           | rule.admit.group
            PATCH /users/PERSON              | {"blocked":true,"name":"B","blocked":false}         | bad_json           | "blocked" is given twice
            PATCH /machines/KIOSK            | {"rule":{"admit":{"users":[]},"admit":null}}        | bad_json           | "admit" is given twice
            PATCH /users/PERSON              | {"id":"PERSON","name":"B","active":false}           | read_only          | active
            PATCH /users/PERSON              | {"groups":["magazyn"]}                              | read_only          | groups
            PATCH /machines/KIOSK            | {"revoked":true}                                    | read_only          | revoked
            PATCH /users/PERSON/credentials/CARD | {"blocked":true,"validUntil":null}              | read_only          | validUntil
            POST /users/PERSON/credentials   | {"cardNumber":"8642","blocked":true}                | read_only          | blocked
            POST /users                      | {"name":"B","active":false}                         | read_only          | active
            POST /users/import?preview=      | name                                                | bad_flag           | preview
            GET /records?group=x             |                                                     | unknown_parameter  | group
            GET /records?granted=false       |                                                     | unknown_parameter  | granted
            DELETE /users/PERSON?preview     |                                                     | unknown_parameter  | preview
            GET /events?userId=a&userId=b    |                                                     | repeated_parameter | userId
            POST /users/import?preview       | name                                                | bad_flag           | preview
            """)
    void aMistakeIsNamedAndChangesNothing(String request, String body, String error, String cause) {
        JsonNode audit = admin.get("/audit").ok();

        HttpReply reply = assertRefused(fill(request), body == null ? null : fill(body), cause);

        assertThat(reply.json().get("error").asText()).isEqualTo(error);
        assertThat(admin.get("/audit").ok()).isEqualTo(audit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/users/PERSON",
                "/machines/KIOSK",
                "/machine-groups/GATES",
                "/applications/APPLICATION",
                "/alerts/config",
                "/integrations/ergoflow/config"
            })
    void aReplyMayBeSentBackAndChangesNothing(String path) {
        JsonNode before = admin.get(fill(path)).ok();

        assertThat(admin.patch(fill(path), before).ok()).isEqualTo(before);
    }

    @Test
    void anItemOfAListMayBeSentBackAndChangesNothing() {
        JsonNode card = admin.get(fill("/users/PERSON")).ok().at("/credentials/0");
        JsonNode group = admin.get("/groups").ok().at("/items/0");

        assertThat(admin.patch(fill("/users/PERSON/credentials/CARD"), card).ok())
                .isEqualTo(card);
        assertThat(admin.patch(fill("/groups/TEAM"), group).ok()).isEqualTo(group);
    }

    @Test
    void aReplyMayBeTheModelForANewThing() {
        ObjectNode model = (ObjectNode) admin.get(fill("/machine-groups/GATES")).ok();
        String copy = add("/machine-groups", model.put("name", "Other gates"));

        assertThat(copy).isNotEqualTo(ids.get("GATES"));
    }

    @Test
    void anEmptyBodyAndAnEmptyOrRepeatedParameterAreAccepted() {
        admin.send("DELETE", "/lockdown", "{}").ok();
        admin.send("DELETE", "/lockdown?", "null").ok();
        admin.get("/events?granted=&&page=1&page=1&").ok();
    }

    @Test
    void kioskAndOAuthRoutesIgnoreWhatTheyDoNotKnow() {
        HubClient kiosk = site.newKiosk("Newer").client;

        kiosk.get("/machines/me/sync?surplus=1").ok();
        kiosk.post("/machines/me/events", Map.of("events", List.of(), "actions", List.of(), "surplus", 1))
                .ok();
        assertThat(admin.post("/oauth/introspect?surplus=1", "token=x&surplus=1")
                        .ok()
                        .get("active")
                        .asBoolean())
                .isFalse();
    }

    /** Such a client fills a field with its default, and a list that may not be null with {@code []}. */
    @Test
    void aGeneratedClientHasNothingToFillInForAnyPatch() {
        Map<String, JsonNode> fields = new TreeMap<>();
        api.operations().forEach((route, operation) -> {
            if (route.startsWith("PATCH")) {
                collectFields(route + " ", operation.at(JSON_BODY), fields);
            }
        });

        assertThat(fields).containsKeys("PATCH /applications/{id} .sessionSeconds", "PATCH /machines/{id} .rule.hours");
        // "admit" is always replaced whole, so an empty list there means the same as none.
        fields.keySet().removeIf(place -> place.contains(".admit."));
        assertThat(fields).allSatisfy((place, schema) -> {
            assertThat(schema.has("default")).as("%s has a default", place).isFalse();
            assertThat(schema.has("items") && !schema.path("nullable").asBoolean())
                    .as("%s starts as an empty list", place)
                    .isFalse();
        });
    }

    @Test
    void aNullListInAPatchKeepsItsValue() {
        admin.patch("/alerts/config", Map.of("emails", List.of("it@example.test")))
                .ok();

        assertThat(admin.patch("/alerts/config", "{\"emails\":null}").ok().get("emails"))
                .hasSize(1);
        assertThat(admin.patch(fill("/applications/APPLICATION"), "{\"redirectUris\":null}")
                        .ok()
                        .get("redirectUris"))
                .hasSize(1);
    }

    private static void collectFields(String place, JsonNode schema, Map<String, JsonNode> fields) {
        api.flatten(schema).path("properties").forEachEntry((name, field) -> {
            fields.put(place + "." + name, api.flatten(field));
            collectFields(place + "." + name, field, fields);
        });
    }

    /** One body for each object in the schema, by the place of its unknown field. */
    private static Map<String, Object> bodiesWithSurplus(JsonNode schema) {
        Map<String, Object> bodies = new TreeMap<>(Map.of("surplus", Map.of("surplus", 1)));
        api.flatten(schema).path("properties").forEachEntry((name, written) -> {
            JsonNode field = api.flatten(written);
            boolean isList = field.has("items");
            JsonNode inner = isList ? api.flatten(field.get("items")) : field;
            if (inner.path("type").asText().equals("object")) {
                bodiesWithSurplus(inner)
                        .forEach((place, body) -> bodies.put(
                                name + (isList ? "[0]." : ".") + place, Map.of(name, isList ? List.of(body) : body)));
            }
        });
        return bodies;
    }

    private static List<String> staffRoutes() {
        return site.hub().routes().stream()
                .filter(route -> route.audience() == Route.Audience.STAFF
                        && !route.path().startsWith("/oauth/"))
                .map(route -> route.method().text() + " " + route.path().replace("{+", "{"))
                .toList();
    }

    private static HttpReply assertRefused(String request, Object body, String cause) {
        String[] line = request.split(" ", 2);
        HttpReply reply = admin.send(line[0], line[1], body);
        assertThat(reply.status()).as("%s: %s", request, reply.text()).isEqualTo(400);
        assertThat(reply.json().get("message").asText()).as(request).contains(cause);
        return reply;
    }

    private static String add(String path, Object body) {
        return admin.post(path, body).ok().get("id").asText();
    }

    private static String fill(String text) {
        return Pattern.compile(String.join("|", ids.keySet())).matcher(text).replaceAll(word -> ids.get(word.group()));
    }
}
