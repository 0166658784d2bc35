package dev.smartbox.hub.people;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.Soak;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.simulator.Answer;
import dev.smartbox.simulator.ReceivedCall;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random histories against a model that knows who is really who. Its admin always answers truthfully. */
class IdentityPropertyTest extends WithPeople {
    private static final int STEPS = Soak.size("identity-steps", 30, 45);

    private enum Step {
        HIRE,
        NAMESAKE,
        LEAVE,
        REISSUE,
        NEW_NUMBER,
        RENAME,
        TYPO,
        BLOCK,
        GIVE_RIGHTS,
        UPLOAD,
        ANSWER,
        MERGE,
        ERASE,
        WAIT
    }

    private static final class Human {
        final int id;
        String name;
        String number;
        boolean listed = true;
        boolean blocked;
        boolean hasRights;
        boolean erased;

        Human(int id, String name, String number) {
            this.id = id;
            this.name = name;
            this.number = number;
        }
    }

    private final List<Human> humans = new ArrayList<>();
    private final Map<String, Human> cardOwners = new LinkedHashMap<>();
    private final Map<String, Human> behindUserId = new HashMap<>();
    private final Map<String, Human> swipes = new HashMap<>();
    private final List<KioskEvent> notUploaded = new ArrayList<>();
    private final Set<String> named = new HashSet<>();
    private Random random;
    private int counter;

    static Stream<Arguments> histories() {
        return LongStream.range(0, Soak.size("identities", 2, 100)).mapToObj(seed -> Arguments.of(seed, seed % 2 == 1));
    }

    @ParameterizedTest(name = "seed {0}, with ids: {1}")
    @MethodSource("histories")
    void nobodyGetsAnotherPersonsSwipesOrRightsAndNoBlockIsEscaped(long seed, boolean withIds) {
        random = new Random(seed * 31 + database.length());
        site.configure("{\"guard\":{\"least\":50},\"profile\":{\"personIdField\":\"" + (withIds ? "pid" : "") + "\"}}");
        site.upstream
                .faults()
                .spoil(
                        Integer.MAX_VALUE,
                        ReceivedCall.to(ReceivedCall.Route.USERS),
                        healthy -> Answer.records(records()));
        IntStream.range(0, 3).forEach(index -> add(newName(), newNumber()));
        sync();

        for (int step = 0; step < STEPS; step++) {
            // The first human only keeps the list from being empty.
            Human human = humans.get(1 + random.nextInt(humans.size() - 1));
            play(Step.values()[random.nextInt(Step.values().length)], human);
            swipeSomeCard();
            checkCards();
        }

        if (withIds) {
            assertThat(questions()).isEmpty();
        }
        play(Step.UPLOAD, humans.getFirst());
        checkExports();
        assertThat(site.changes(site.sync())).isEmpty();
    }

    private void play(Step step, Human human) {
        switch (step) {
            case HIRE -> add(newName(), newNumber());
            case NAMESAKE -> add(human.name, newNumber());
            case LEAVE -> human.listed = false;
            case REISSUE -> {
                if (cardOwners.get(human.number) == human) {
                    human.listed = false;
                    add(newName(), human.number);
                }
            }
            case NEW_NUMBER -> {
                if (human.listed) {
                    human.number = newNumber();
                    cardOwners.put(human.number, human);
                }
            }
            case RENAME -> human.name = newName();
            case TYPO -> mistype(human);
            case BLOCK ->
                holder(human).ifPresent(id -> {
                    block(id);
                    human.blocked = true;
                });
            case GIVE_RIGHTS ->
                holder(human)
                        .filter(id -> !person(id).get("identityInDoubt").asBoolean())
                        .ifPresent(id -> giveRights(human, id));
            case UPLOAD -> {
                kiosk.upload(notUploaded.toArray(KioskEvent[]::new));
                notUploaded.clear();
            }
            case ANSWER -> questions().stream().limit(1).forEach(this::answerTruthfully);
            case MERGE -> merge(human);
            case ERASE -> erase(human);
            case WAIT -> pass(Duration.ofHours(30));
        }
        sync();
    }

    private void mistype(Human human) {
        String right = human.name;
        human.name =
                List.of(right + " X", right.replace("ó", "?"), right + "q", "").get(random.nextInt(4));
        sync();
        swipeSomeCard();
        checkCards();
        human.name = right;
    }

    private void giveRights(Human human, String id) {
        String card = newNumber();
        give(id, card);
        cardOwners.put(card, human);
        admin.patch("/users/" + id, Map.of("role", "ADMIN")).ok();
        named.add(id);
        List<String> users =
                named.stream().filter(known -> !behindUserId.get(known).erased).toList();
        admin.patch("/machines/" + kiosk.id, Map.of("rule", Map.of("admit", Map.of("users", users))))
                .ok();
        human.hasRights = true;
    }

    private void answerTruthfully(JsonNode question) {
        answer(
                        List.of(question),
                        behindUserId.get(question.get("earlierUserId").asText())
                                == behindUserId.get(question.get("laterUserId").asText()))
                .ok();
    }

    private void merge(Human human) {
        List<String> ids = usersOf(human);
        if (ids.size() > 1) {
            Collections.shuffle(ids, random);
            admin.post("/users/" + ids.get(0) + "/merge", Map.of("userId", ids.get(1)))
                    .ok();
        }
    }

    private void erase(Human human) {
        if (!human.listed && !human.erased) {
            for (List<JsonNode> open = questions(); !open.isEmpty(); open = questions()) {
                answerTruthfully(open.getFirst());
            }
            usersOf(human).forEach(id -> admin.delete("/users/" + id).ok());
            cardOwners.values().removeIf(owner -> owner == human);
            human.erased = true;
        }
    }

    private void swipeSomeCard() {
        String card = List.copyOf(cardOwners.keySet()).get(random.nextInt(cardOwners.size()));
        KioskEvent event = kiosk.decide(card);
        swipes.put(event.id().toString(), cardOwners.get(card));
        notUploaded.add(event);
    }

    /** One user id is one human, for ever. */
    private void sync() {
        assertThat(site.sync().get("status").asText()).isEqualTo("OK");
        for (JsonNode record : admin.all(TestSite.ERGOFLOW + "/users")) {
            Human owner = cardOwners.get(record.get("userNumber").asText());
            assertThat(behindUserId.computeIfAbsent(record.get("smartboxUserId").asText(), id -> owner))
                    .as("%s", record)
                    .isSameAs(owner);
        }
    }

    private void checkCards() {
        String rule = kiosk.catchUp().settings().rule().toString();
        cardOwners.forEach((card, owner) -> kiosk.holder(card).ifPresent(user -> {
            assertThat(behindUserId.get(user.id())).as("the holder of %s", card).isSameAs(owner);
            assertThat(owner.listed && !owner.blocked).as("%s may work", card).isTrue();
            assertThat(owner.hasRights || !(user.role().equals("ADMIN") || rule.contains(user.id())))
                    .as("%s has only its own rights", card)
                    .isTrue();
        }));
        if (questions().isEmpty()) {
            assertThat(humans)
                    .filteredOn(human -> human.listed && !human.blocked)
                    .allMatch(human -> grantedTo(human.number) != null);
        }
    }

    private void checkExports() {
        Map<String, Human> exported = new HashMap<>();
        for (Human human : humans) {
            usersOf(human)
                    .forEach(id -> texts(export(id).get("events"), "id")
                            .forEach(event ->
                                    assertThat(exported.put(event, human)).isNull()));
        }
        swipes.values().removeIf(human -> human.erased);
        assertThat(exported).isEqualTo(swipes).isNotEmpty();
    }

    private List<String> usersOf(Human human) {
        return new ArrayList<>(texts(admin.all("/users"), "id").stream()
                .filter(id -> behindUserId.get(id) == human)
                .toList());
    }

    private Optional<String> holder(Human human) {
        return human.listed ? Optional.of(holderOf(human.number)) : Optional.empty();
    }

    private List<Map<String, Object>> records() {
        return humans.stream()
                .filter(human -> human.listed)
                .map(human -> Map.<String, Object>of(
                        "userNumber", human.number, "name", human.name, "allowLogin", 1, "pid", human.id))
                .toList();
    }

    private void add(String name, String number) {
        humans.add(new Human(humans.size(), name, number));
        cardOwners.put(number, humans.getLast());
    }

    private String newName() {
        return "Próbna N" + ++counter;
    }

    private String newNumber() {
        return String.valueOf(7_000_000 + ++counter);
    }
}
