package dev.smartbox.hub.base.db;

import static java.util.concurrent.CompletableFuture.runAsync;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.fixtures.Soak;
import dev.smartbox.rig.HubClient;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Two clients change different parts of one thing at the same time, and both changes stay. */
class ConcurrentEditsTest extends OnBothDatabases {
    private static final int ROUNDS = Soak.size("edits", 80, 2000);

    @Test
    void aRenameKeepsAPersonsBlock() {
        raceWithRename(add("/users", Map.of("name", "Pracownik Testowy")), "blocked", ConcurrentEditsTest::isEven);
    }

    @Test
    void aRenameKeepsAKiosksLockdown() {
        raceWithRename("/machines/" + admin.addKiosk("Door").id(), "lockedDown", ConcurrentEditsTest::isEven);
    }

    @Test
    void aRenameKeepsAKioskGroupsLockdown() {
        raceWithRename(add("/machine-groups", Map.of("name", "Gates")), "lockedDown", ConcurrentEditsTest::isEven);
    }

    @Test
    void aRenameKeepsAnApplicationsSessionTime() {
        String application = add(
                "/applications",
                HubClient.registration("Crib", "crib", "http://127.0.0.1:3000/back", "http://127.0.0.1:3000/"));

        raceWithRename(application, "sessionSeconds", round -> round + 1);
    }

    @Test
    void aRenameKeepsACardsBlockAtTheKiosk() {
        String person = add("/users", Map.of("name", "Pracownik Testowy"));
        String card = add(person + "/credentials", Map.of("cardNumber", "7001"));

        race(
                person,
                round -> admin.patch(card, Map.of("blocked", isEven(round))).ok(),
                round -> {
                    assertThat(admin.get(person)
                                    .ok()
                                    .at("/credentials/0/blocked")
                                    .asBoolean())
                            .isEqualTo(isEven(round));
                    assertThat(kiosk.holder("7001").isEmpty())
                            .as("round %d", round)
                            .isEqualTo(isEven(round));
                });
    }

    @Test
    void aLocalGroupKeepsItsNameAndItsMembers() {
        String group = add("/groups", Map.of("name", "Welders"));
        String member = group + "/members"
                + add("/users", Map.of("name", "Pracownik Testowy")).substring("/users".length());

        race(
                group,
                round -> admin.send(isEven(round) ? "PUT" : "DELETE", member, null)
                        .ok(),
                round -> assertThat(admin.all(group + "/members")).hasSize(isEven(round) ? 1 : 0));
    }

    private void raceWithRename(String path, String field, IntFunction<Object> value) {
        race(
                path,
                round -> admin.patch(path, Map.of(field, value.apply(round))).ok(),
                round -> assertThat(read(path).get(field).asText())
                        .as("%s in round %d", field, round)
                        .isEqualTo(value.apply(round).toString()));
    }

    /** In each round one client makes the change, while the other reads the thing and renames it. */
    private void race(String path, IntConsumer change, IntConsumer check) {
        for (int next = 0; next < ROUNDS; next++) {
            int round = next;
            String name = "Name " + round;
            CompletableFuture<Void> other = runAsync(() -> change.accept(round), Thread::startVirtualThread);
            read(path);
            admin.patch(path, Map.of("name", name)).ok();
            other.join();

            check.accept(round);
            assertThat(read(path).get("name").asText()).isEqualTo(name);
        }
    }

    /** A local group has no route of its own to read it. */
    private JsonNode read(String path) {
        return path.startsWith("/groups/")
                ? admin.all("/groups").getFirst()
                : admin.get(path).ok();
    }

    private String add(String list, Object body) {
        JsonNode added = admin.post(list, body).ok();
        return list + "/" + added.get("id").asText();
    }

    private static boolean isEven(int round) {
        return round % 2 == 0;
    }
}
