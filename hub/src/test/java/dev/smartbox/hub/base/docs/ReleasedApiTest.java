package dev.smartbox.hub.base.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smartbox.hub.fixtures.TestSite;
import io.swagger.v3.core.util.Yaml;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A client that was written for any release keeps working. The kept documents are never edited. */
class ReleasedApiTest {
    /** The hand-written documents listed these fields and this value in replies of 1.1.0, which never had them. */
    private static final String NEVER_SENT =
            ".* 20[01]\\S*\\.(report\\.(signingKey|faultMessages|readers\\[]\\.problemMessage)|application\\.keycloakAudience): gone"
                    + "|GET /users/\\{id}/keycloak 200.standing: value SUSPENDED gone";

    /** The changelog lists this break: a kiosk reports its faults as messages only. The hub ignores the English ones. */
    private static final String FAULTS_IN_ENGLISH =
            "POST /machines/me/status request\\.(faults|readers\\[]\\.problem): gone";

    private static JsonNode released;

    @BeforeAll
    static void readTheKeptDocument() throws IOException {
        released = documentOf("1.0.0");
    }

    private static JsonNode documentOf(String release) throws IOException {
        try (InputStream kept = ReleasedApiTest.class.getResourceAsStream("openapi-" + release + ".yaml")) {
            return Yaml.mapper().readTree(kept);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0"})
    void theHubStillOffersAllThatWasReleased(String release) throws IOException {
        try (TestSite site = new TestSite(Map.of())) {
            assertThat(ApiComparison.breaks(
                            documentOf(release),
                            site.admin().get("/openapi.json").ok()))
                    .filteredOn(found -> !found.matches(NEVER_SENT) && !found.matches(FAULTS_IN_ENGLISH))
                    .isEmpty();
        }
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1audit                                     |                  | GET /audit: gone
            /paths/~1users/post                                |                  | POST /users: gone
            /paths/~1users/get/responses/400                   |                  | GET /users 400: gone
            /paths/~1users/get/parameters/0                    |                  | GET /users query search: gone
            /paths/~1users/get/security                        | [{kiosk: []}]    | GET /users: takes other credentials
            /paths/~1health~1live/get/security                 |                  | GET /health/live: takes other credentials
            /paths/~1users/post/requestBody                    |                  | POST /users request application/json: gone
            /paths/~1users/get/requestBody                     | {required: true} | GET /users request: newly required
            /paths/~1events.csv/get/responses/200/content      | {}               | GET /events.csv 200 text/csv: gone
            /components/parameters/page/in                     | header           | GET /users query page: gone
            /components/parameters/page/required               | true             | GET /users query page: newly required
            /components/parameters/page/schema/minimum         | 2                | GET /users query page: minimum raised
            /components/parameters/perPage/schema/maximum      | 100              | GET /users query perPage: maximum lowered
            /components/parameters/perPage/schema/default      | 20               | GET /users query perPage: default changed
            /components/parameters/search/schema/enum          | [a]              | GET /users query search: enum added
            /components/parameters/id/schema/type              | integer          | GET /users/{id} path id: type changed
            User/properties/name                               |                  | GET /users 200.items[].name: gone
            User/properties/name/nullable                      | true             | GET /users/{id} 200.name: newly nullable
            User/properties/active/type                        | string           | GET /users/{id} 200.active: type changed
            User/properties/role/enum/1                        |                  | GET /users/{id} 200.role: value ADMIN gone
            User/properties/role/enum                          |                  | GET /users/{id} 200.role: enum gone
            User/required/0                                    |                  | GET /users/{id} 200.id: no longer required
            Event/properties/at/format                         | date             | GET /events 200.items[].at: format changed
            KioskReport/properties/faults/items/type           | object           | GET /machines/{id} 200.report.faults[]: type changed
            Hashes/additionalProperties/type                   | integer          | GET /machines/me/sync 200.hashes.*: type changed
            Problem/properties/message                         |                  | GET /users 401.message: gone
            UserChange/required                                | [role]           | POST /users request.role: newly required
            Rule/properties/hours/nullable                     |                  | PATCH /machines/{id} request.rule.hours: no longer nullable
            """)
    void aBreakingChangeIsFound(String place, String value, String expected) throws IOException {
        assertThat(breaksAfterSetting(place, value)).contains(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1alerts                               | {get: {responses: {}}}
            /paths/~1users/get/responses/403              | {description: Forbidden.}
            /paths/~1users/get/security                   | [{admin: []}, {application: []}]
            /paths/~1maintenance-pin/get/parameters       | [{name: verbose, in: query}]
            /components/parameters/perPage/schema/maximum | 500
            User/properties/nickname                      | {type: string}
            User/properties/role/enum                     | [EMPLOYEE, ADMIN, AUDITOR]
            User/properties/formerName/nullable           | false
            UserChange/properties/name/nullable           | true
            """)
    void anAdditionBreaksNothing(String place, String value) throws IOException {
        assertThat(breaksAfterSetting(place, value)).isEmpty();
    }

    @Test
    void aSchemaThatContainsItselfCanBeCompared() throws IOException {
        JsonNode recursive = changed("User/properties/manager", "{$ref: '#/components/schemas/User'}");

        assertThat(ApiComparison.breaks(recursive, recursive)).isEmpty();
        assertThat(ApiComparison.breaks(recursive, released)).contains("GET /users/{id} 200.manager: gone");
    }

    private static List<String> breaksAfterSetting(String place, String value) throws IOException {
        return ApiComparison.breaks(released, changed(place, value));
    }

    /** A place is a JSON pointer, or starts with a schema's name. The value is YAML, and null removes what is there. */
    private static JsonNode changed(String place, String value) throws IOException {
        JsonNode copy = released.deepCopy();
        JsonPointer pointer = JsonPointer.compile(place.startsWith("/") ? place : "/components/schemas/" + place);
        JsonNode parent = copy.requiredAt(pointer.head());
        if (value != null) {
            ((ObjectNode) parent)
                    .set(pointer.last().getMatchingProperty(), Yaml.mapper().readTree(value));
        } else if (parent instanceof ArrayNode array) {
            array.remove(pointer.last().getMatchingIndex());
        } else {
            ((ObjectNode) parent).remove(pointer.last().getMatchingProperty());
        }
        assertThat(copy.equals(released)).as("the document is unchanged").isFalse();
        return copy;
    }
}
