package dev.smartbox.hub.people;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.Soak;
import dev.smartbox.hub.fixtures.TestList;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.Answer;
import dev.smartbox.simulator.ReceivedCall;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random histories of ErgoFlow and two lists, against a model that knows who is really who. Its admin always answers
 * truthfully.
 */
class IdentityPropertyTest extends WithPeople {
    /** The first humans exist only so that no source is ever empty. */
    private static final int ANCHORS = 3;

    private static final int STEPS = Soak.size("identity-steps", Step.values().length, 80);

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
        WAIT,
        AGENCY_HIRE,
        REUSE_NUMBER,
        SWAP_CARDS,
        PASS_CARD,
        TAKE_OVER,
        SEND_AHEAD,
        HOLD;

        boolean needsList() {
            return compareTo(AGENCY_HIRE) >= 0;
        }
    }

    private static final class Agency {
        final TestList list;
        final String group;
        List<String> sent = List.of();

        /** Whom the waiting upload should allow. Empty if none waits. */
        final Set<Human> waiting = new LinkedHashSet<>();

        Agency(TestSite site, String name) {
            list = new TestList(site, name);
            group = "Wózki " + name;
        }
    }

    private static final class Human {
        final int id;
        String name;
        String number;
        boolean listed = true;
        boolean blocked;
        boolean hasRights;
        boolean erased;

        /** Null for ErgoFlow, where the card is the only number. */
        Agency agency;

        int employeeNumber;

        Human(int id, String name, String number) {
            this.id = id;
            this.name = name;
            this.number = number;
        }

        List<String> listedGroups() {
            return agency != null && id / 3 % 2 == 0 ? List.of(agency.group) : List.of();
        }

        String row() {
            return name + ";" + number + ";" + employeeNumber + ";;;" + String.join(",", listedGroups());
        }
    }

    private final List<Human> humans = new ArrayList<>();
    private final Map<String, Human> cardOwners = new LinkedHashMap<>();
    private final Map<String, Human> behindUserId = new HashMap<>();
    private final Map<String, Human> swipes = new HashMap<>();
    private final List<KioskEvent> notUploaded = new ArrayList<>();
    private final Set<String> named = new HashSet<>();
    /** Its rule names people. The other kiosk admits everyone, so it has everyone's role and groups. */
    private FeedFollower store;

    private final Set<String> extraCards = new HashSet<>();
    private final Set<Human> everInAList = new HashSet<>();
    private List<Agency> agencies;
    private final List<String> story = new ArrayList<>();
    private Random random;
    private int counter;

    static Stream<Arguments> histories() {
        return LongStream.range(0, Soak.size("identities", 2, 100)).mapToObj(seed -> Arguments.of(seed, seed % 2 == 1));
    }

    @ParameterizedTest(name = "seed {0}, with ids: {1}")
    @MethodSource("histories")
    void nobodyGetsAnotherPersonsSwipesOrRightsNoBlockIsEscapedAndOnlyTheAllowedWork(long seed, boolean withIds) {
        random = new Random(seed * 31 + database.length());
        site.configure("{\"guard\":{\"least\":50},\"profile\":{\"personIdField\":\"" + (withIds ? "pid" : "") + "\"}}");
        site.upstream
                .faults()
                .spoil(
                        Integer.MAX_VALUE,
                        ReceivedCall.to(ReceivedCall.Route.USERS),
                        healthy -> Answer.records(records()));
        store = site.newKiosk("Store");
        agencies = List.of(new Agency(site, "Alfa"), new Agency(site, "Beta"));
        agencies.forEach(agency -> guard(agency, 50));
        for (int round = 0; round < 3; round++) {
            add(newName(), newNumber());
            agencies.forEach(agency -> enter(worker(agency, newName(), newNumber())));
        }
        sync();

        // The steps come in shuffled rounds, so that even a short history has every step.
        List<Step> deck = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            if (deck.isEmpty()) {
                deck.addAll(List.of(Step.values()));
                Collections.shuffle(deck, random);
            }
            Step next = deck.removeLast();
            Human human = pick(one -> !next.needsList() || (one.agency != null && one.listed))
                    .orElseGet(this::hireAtOnce);
            story.add(next + " " + human.row());
            play(next, human);
            swipeSomeCard();
            checkCards();
        }

        if (withIds) {
            assertThat(questions())
                    .allMatch(question -> Stream.of("earlierUserId", "laterUserId")
                            .anyMatch(side -> everInAList.contains(
                                    behindUserId.get(question.get(side).asText()))));
        }
        play(Step.WAIT, humans.getFirst());
        questions().forEach(question -> play(Step.ANSWER, humans.getFirst()));
        checkCards();
        play(Step.UPLOAD, humans.getFirst());
        checkExports();
        assertThat(site.changes(site.sync())).isEmpty();
        agencies.forEach(agency -> assertHas(
                agency.list.upload(rows(agency).toArray(String[]::new)), "{'added': 0, 'updated': 0, 'removed': 0}"));
    }

    private void play(Step step, Human human) {
        switch (step) {
            case HIRE -> add(newName(), newNumber());
            case NAMESAKE -> addNamesake(human);
            case LEAVE -> leave(human);
            case REISSUE -> {
                if (cardOwners.get(human.number) == human && human.agency == null) {
                    leave(human);
                    add(newName(), human.number);
                }
            }
            case NEW_NUMBER -> {
                if (human.listed) {
                    human.number = newNumber();
                    cardOwners.put(human.number, human);
                }
            }
            case RENAME -> {
                if (human.agency == null || human.agency.waiting.isEmpty()) {
                    human.name = newName();
                }
            }
            case TYPO -> pick(one -> one.agency == null).ifPresent(this::mistype);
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
            case WAIT -> passADay();
            case AGENCY_HIRE -> enter(worker(human.agency, newName(), newNumber()));
            case REUSE_NUMBER -> reuseNumber(human);
            case SWAP_CARDS -> swapCards(human);
            case PASS_CARD -> passCard(human);
            case TAKE_OVER -> takeOver(human);
            case SEND_AHEAD -> sendAhead(human);
            case HOLD -> hold(human);
        }
        sync();
    }

    /** In any source, and with a new number. With a number that the other once had, the two would look the same. */
    private void addNamesake(Human human) {
        if (random.nextBoolean()) {
            add(human.name, newNumber());
        } else {
            Human namesake = worker(agencies.get(random.nextInt(2)), human.name, newNumber());
            namesake.employeeNumber = 1000 + namesake.id;
            enter(namesake);
        }
    }

    private Human hireAtOnce() {
        Human human = enter(worker(agencies.getFirst(), newName(), newNumber()));
        sendLists();
        return human;
    }

    private void leave(Human human) {
        human.listed = false;
        agencies.forEach(agency -> agency.waiting.remove(human));
    }

    private void reuseNumber(Human human) {
        leave(human);
        Human next = worker(human.agency, newName(), random.nextBoolean() ? human.number : newNumber());
        next.employeeNumber = human.employeeNumber;
        enter(next);
    }

    private void swapCards(Human human) {
        pick(other -> other != human && other.agency == human.agency && other.listed && canGiveUpCard(other))
                .filter(other -> canGiveUpCard(human))
                .ifPresent(other -> {
                    String card = human.number;
                    human.number = other.number;
                    other.number = card;
                    cardOwners.put(human.number, human);
                    cardOwners.put(other.number, other);
                });
    }

    /** A leaver's card goes to a stranger in the other list. */
    private void passCard(Human human) {
        if (canGiveUpCard(human)) {
            leave(human);
            sendLists();
            enter(worker(agencies.get(1 - agencies.indexOf(human.agency)), newName(), human.number));
        }
    }

    /** The card of someone who is blocked or stopped stays theirs. */
    private boolean canGiveUpCard(Human human) {
        return grantedTo(human.number) != null;
    }

    /** ErgoFlow hires an agency's worker, before or after the agency drops them. */
    private void takeOver(Human human) {
        String id = holder(human).orElseThrow();
        human.agency.waiting.remove(human);
        human.agency = null;
        if (random.nextBoolean()) {
            sendLists();
        }
        site.sync();
        assertThat(holderOf(human.number)).as("%s", story).isEqualTo(id);
    }

    /** Tomorrow's list has a newcomer in this worker's place. */
    private void sendAhead(Human human) {
        Agency agency = human.agency;
        agency.waiting.clear();
        listedBy(agency).filter(other -> other != human).forEach(agency.waiting::add);
        agency.waiting.add(worker(agency, newName(), newNumber()));
        agency.list
                .send(
                        "?at=" + site.clock.instant().plus(Duration.ofHours(20)),
                        agency.waiting.stream().map(Human::row).toArray(String[]::new))
                .ok();
    }

    private void passADay() {
        pass(Duration.ofHours(30));
        for (Agency agency : agencies) {
            if (!agency.waiting.isEmpty()) {
                Wait.until(
                        "no upload waited",
                        () -> admin.get(agency.list.path + "/waiting").status() == 404);
                listedBy(agency).toList().forEach(human -> human.listed = agency.waiting.contains(human));
                agency.waiting.stream()
                        .filter(human -> !humans.contains(human))
                        .toList()
                        .forEach(this::enter);
                agency.waiting.clear();
                agency.sent = rows(agency);
            }
        }
    }

    /** Until the admin approves, the card works for whom it did. */
    private void hold(Human human) {
        Agency agency = human.agency;
        String card = human.number;
        String before = grantedTo(card);
        guard(agency, 0);
        switch (random.nextInt(3)) {
            case 0 -> leave(human);
            case 1 -> reuseNumber(human);
            default -> swapCards(human);
        }
        if (!rows(agency).equals(agency.sent)) {
            sendLists();
            assertThat(agency.list.held()).as("%s", story).isNotEmpty();
            assertThat(grantedTo(card)).as("%s", story).isIn(before, null);
            agency.list.approveAll();
            assertThat(agency.list.held()).as("%s", story).isEmpty();
        }
        guard(agency, 50);
    }

    private void guard(Agency agency, int people) {
        admin.patch(agency.list.path, Map.of("guard", Map.of("least", people, "most", people)))
                .ok();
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
        extraCards.add(card);
        cardOwners.put(card, human);
        admin.patch("/users/" + id, Map.of("role", "ADMIN")).ok();
        named.add(id);
        List<String> users =
                named.stream().filter(known -> !behindUserId.get(known).erased).toList();
        admin.patch("/machines/" + store.id, Map.of("rule", Map.of("admit", Map.of("users", users))))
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
        sendLists();
        assertThat(site.sync().get("status").asText()).isEqualTo("OK");
        for (JsonNode record : admin.all(TestSite.ERGOFLOW + "/users")) {
            Human owner = cardOwners.get(record.get("userNumber").asText());
            assertThat(behindUserId.computeIfAbsent(record.get("smartboxUserId").asText(), id -> owner))
                    .as("%s", record)
                    .isSameAs(owner);
        }
    }

    /** Uploads those that have changed. A new user is whoever has their number in the list now. */
    private void sendLists() {
        for (Agency agency : agencies) {
            if (!rows(agency).equals(agency.sent)) {
                agency.sent = rows(agency);
                agency.list.upload(agency.sent.toArray(String[]::new));
            }
        }
        List<JsonNode> users = admin.all("/users");
        humans.stream()
                .filter(human -> human.listed && human.agency != null)
                .forEach(human -> listedAs(human, users).forEach(id -> behindUserId.putIfAbsent(id, human)));
    }

    private static Stream<String> listedAs(Human human, List<JsonNode> users) {
        return users.stream()
                .filter(user -> user.get("sources").toString().contains(human.agency.list.id)
                        && user.path("employeeNumber").asText().equals(String.valueOf(human.employeeNumber)))
                .map(user -> user.get("id").asText());
    }

    private void checkCards() {
        kiosk.catchUp();
        String rule = store.catchUp().settings().rule().toString();
        cardOwners.forEach((card, owner) -> kiosk.holder(card).ifPresent(user -> {
            assertThat(behindUserId.get(user.id()))
                    .as("the holder of %s after %s", card, story)
                    .isSameAs(owner);
            assertThat(owner.listed && !owner.blocked)
                    .as("%s may work after %s", card, story)
                    .isTrue();
            assertThat(card.equals(owner.number) || extraCards.contains(card))
                    .as("%s was not replaced in %s", card, story)
                    .isTrue();
            assertThat(requireNonNullElse(user.groupNames(), List.<String>of()))
                    .as("the groups of %s after %s", card, story)
                    .filteredOn(group -> group.startsWith("Wózki"))
                    .isEqualTo(owner.listedGroups());
            assertThat(owner.hasRights || !(user.role().equals("ADMIN") || rule.contains(user.id())))
                    .as("%s has only its own rights", card)
                    .isTrue();
        }));
        if (questions().isEmpty()) {
            assertThat(humans)
                    .filteredOn(human -> human.listed && !human.blocked)
                    .map(human -> human.number)
                    .as("%s", story)
                    .allMatch(card -> grantedTo(card) != null);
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
        if (!human.listed) {
            return Optional.empty();
        }
        return human.agency == null
                ? Optional.of(holderOf(human.number))
                : listedAs(human, admin.all("/users")).findFirst();
    }

    private Optional<Human> pick(Predicate<Human> suits) {
        List<Human> suited = humans.stream().skip(ANCHORS).filter(suits).toList();
        return suited.isEmpty() ? Optional.empty() : Optional.of(suited.get(random.nextInt(suited.size())));
    }

    private Stream<Human> listedBy(Agency agency) {
        return humans.stream().filter(human -> human.listed && human.agency == agency);
    }

    private List<String> rows(Agency agency) {
        return listedBy(agency).map(Human::row).toList();
    }

    private List<Map<String, Object>> records() {
        return humans.stream()
                .filter(human -> human.listed && human.agency == null)
                .map(human -> Map.<String, Object>of(
                        "userNumber", human.number, "name", human.name, "allowLogin", 1, "pid", human.id))
                .toList();
    }

    private void add(String name, String number) {
        enter(new Human(++counter, name, number));
    }

    /** Each agency gives its lowest free number, so numbers are reused, and both lists have the same ones. */
    private Human worker(Agency agency, String name, String card) {
        Human human = new Human(++counter, name, card);
        human.agency = agency;
        human.employeeNumber = IntStream.iterate(1, number -> number + 1)
                .filter(number -> Stream.concat(listedBy(agency), agency.waiting.stream())
                        .noneMatch(other -> other.employeeNumber == number))
                .findFirst()
                .orElseThrow();
        everInAList.add(human);
        return human;
    }

    private Human enter(Human human) {
        humans.add(human);
        cardOwners.put(human.number, human);
        return human;
    }

    private String newName() {
        return "Próbna N" + ++counter;
    }

    private String newNumber() {
        return String.valueOf(7_000_000 + ++counter);
    }
}
