package dev.smartbox.testbed.hub;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.testbed.rig.HubClient;
import dev.smartbox.testbed.rig.PostgresExtension;
import dev.smartbox.testbed.simulator.Staff;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each test on a fresh site, once on H2 and once on PostgreSQL. */
@ParameterizedClass
@ValueSource(strings = {"H2", "PostgreSQL"})
abstract class OnBothDatabases {
    @RegisterExtension
    static final PostgresExtension POSTGRES = new PostgresExtension();

    @Parameter
    String database;

    TestSite site;
    Staff staff;
    HubClient admin;
    FeedFollower kiosk;

    @BeforeEach
    void startSite() {
        Map<String, String> environment = new HashMap<>(settings());
        if (!database.equals("H2")) {
            environment.putAll(POSTGRES.newDatabase().environment());
        }
        site = TestSite.connected(environment);
        staff = site.staff;
        admin = site.admin();
        kiosk = site.newKiosk("Gate");
    }

    /** The hub's settings, apart from its database. */
    Map<String, String> settings() {
        return Map.of();
    }

    @AfterEach
    void stopSite() {
        if (site != null) {
            site.close();
        }
    }

    static List<String> texts(Iterable<JsonNode> items, String field) {
        return StreamSupport.stream(items.spliterator(), false)
                .map(item -> item.get(field).asText())
                .toList();
    }

    /** Every field of the expected JSON has that value in the actual. */
    static void assertHas(JsonNode actual, String expected) {
        Json.read(expected.replace('\'', '"'), JsonNode.class)
                .properties()
                .forEach(field -> assertThat(actual.get(field.getKey()))
                        .as("%s in %s", field.getKey(), actual)
                        .isEqualTo(field.getValue()));
    }
}
