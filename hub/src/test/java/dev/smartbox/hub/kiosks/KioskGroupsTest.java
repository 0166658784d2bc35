package dev.smartbox.hub.kiosks;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static dev.smartbox.hub.fixtures.OnBothDatabases.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.CommandResult;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KioskGroupsTest extends OnBothDatabases {
    private static final String NIGHTS =
            "{'admit':null,'hours':[{'days':['MONDAY'],'from':'22:00','to':'06:00'}],'maxOfflineHours':null}";
    private static final String CHRISTMAS = "[{'from':'2099-12-25','to':'2099-12-26'}]";

    @Test
    void aKioskFollowsItsGroupUntilItsOwnRuleChangesAndKeepsWhatWasInForceWhenItLeaves() {
        String group =
                addGroup("{'name':'Gates','rule':" + NIGHTS + ",'settings':{'language':'pl','relayMilliseconds':700}}");
        assertHas(change("{'groupId':'" + group + "'}"), "{'ownRule':false,'groupName':'Gates','rule':" + NIGHTS + "}");
        assertHas(poll(""), "{'language':'pl','relayMilliseconds':700,'rule':" + NIGHTS + "}");

        int audited = admin.all("/audit").size();
        assertHas(
                change("{'name':'Gate','groupId':'" + group + "','ownRule':false,'lockedDown':false,'rule':" + NIGHTS
                        + "}"),
                "{'ownRule':false}");
        assertThat(admin.all("/audit")).hasSize(audited);

        assertHas(change("{'ownRule':false,'rule':{'maxOfflineHours':5}}"), "{'ownRule':true}");
        assertHas(change("{'ownRule':false}"), "{'rule':" + NIGHTS + "}");
        assertHas(
                patch("/machine-groups/" + group, "{'lockedDown':true,'settings':{'language':null}}")
                        .ok()
                        .get("settings"),
                "{'language':null,'relayMilliseconds':700}");
        assertThat(admin.delete("/machine-groups/" + group).status()).isEqualTo(409);

        assertHas(
                change("{'groupId':null}"),
                "{'ownRule':true,'lockedDown':true,'lockedBy':['KIOSK'],'rule':" + NIGHTS + "}");
        admin.delete("/machine-groups/" + group).ok();
        assertThat(poll("").has("relayMilliseconds")).isFalse();
        assertThat(texts(admin.all("/audit"), "action"))
                .contains(
                        "machine-group.add",
                        "machine-group.settings",
                        "machine-group.lockdown",
                        "machine-group.delete",
                        "machine.group",
                        "machine.lockdown");

        refusesWhatCannotBeMeant();
    }

    @Test
    void aGroupOfPeopleIsReplacedInAFewRulesAtATime() {
        String old = "local:" + admin.create("/groups", Map.of("name", "Old"));
        String next = "local:" + admin.create("/groups", Map.of("name", "Next"));
        Rule rule = new Rule(new Rule.Admit(List.of(old), List.of()), null, null, null);
        List<String> owners = IntStream.rangeClosed(0, Kiosks.UNDER_LOCK)
                .mapToObj(number -> {
                    String list = number == 0 ? "/machine-groups" : "/machines";
                    return list + "/" + admin.create(list, Map.of("name", "Hall " + number, "rule", rule));
                })
                .toList();

        assertHas(
                admin.post("/rules/replace-group", Map.of("from", old, "to", next))
                        .ok(),
                "{'rules':11}");

        assertThat(owners)
                .allSatisfy(path -> assertHas(admin.get(path).ok().at("/rule/admit"), "{'groups':['" + next + "']}"));
        assertThat(admin.all("/audit").subList(0, 2))
                .satisfiesExactly(
                        last -> assertThat(last.toString()).containsPattern("Rules changed: 1\\b"),
                        first -> assertThat(first.toString()).contains("Rules changed: 10"));
    }

    private void refusesWhatCannotBeMeant() {
        String group = addGroup("{'name':'Żuraw'}");
        Map.of(
                        "{'name':'ZURAW'}", 409,
                        "{}", 400,
                        "{'name':'A','settings':{'language':'de'}}", 400,
                        "{'name':'A','settings':{'relayMilliseconds':9}}", 400,
                        "{'name':'A','settings':{'relay':500}}", 400,
                        "{'name':'A','settings':[]}", 400,
                        "{'name':'A','settings':{'applicationId':'none'}}", 404,
                        "{'name':'A','rule':{'closed':[{'from':'2099-02-30','to':'2099-03-01'}]}}", 400)
                .forEach((body, status) -> assertThat(
                                admin.post("/machine-groups", json(body)).status())
                        .as(body)
                        .isEqualTo(status));
        assertThat(patch("/machines/" + kiosk.id, "{'ownRule':false}").status()).isEqualTo(400);
        assertThat(admin.send("PUT", "/lockdown", json("{'lockedDown':false}")).status())
                .isEqualTo(400);

        JsonNode twin = admin.post("/machines", Map.of("name", "GATE")).ok();
        assertHas(twin, "{'duplicateName':true}");
        assertThat(admin.post("/machines/move", Map.of("ids", List.of(kiosk.id, "unknown"), "groupId", group))
                        .status())
                .isEqualTo(404);
        assertThat(admin.all("/machines?groupId=" + group)).isEmpty();
        assertHas(
                admin.post(
                                "/machines/move",
                                Map.of("ids", List.of(kiosk.id, twin.get("id"), kiosk.id), "groupId", group))
                        .ok(),
                "{'moved':2}");
    }

    @Test
    void aLockdownEndsAWaitingPollAndCountsAsAppliedOnlyOnceTheKioskSaysSo() {
        String group = addGroup("{'name':'Gates'}");
        change("{'groupId':'" + group + "'}");
        String open = "&settings=" + poll("").get("settingsTag").asText();
        CompletableFuture<JsonNode> waiting =
                CompletableFuture.supplyAsync(() -> poll(open + "&wait=50"), Thread::startVirtualThread);
        awaitApplied(true);

        admin.send("PUT", "/lockdown", null).ok();
        JsonNode locked = waiting.join();

        assertHas(locked, "{'lockedDown':true}");
        assertThat(texts(admin.get("/lockdown").ok().get("notApplied"), "id")).containsExactly(kiosk.id);
        poll("&settings=" + locked.get("settingsTag").asText());
        awaitApplied(true);
        assertHas(machine(), "{'lockdownConfirmed':true,'lockedDown':false,'lockedBy':['SITE']}");

        // The kiosk is told of the lifting and goes silent, so the next lockdown has not reached it.
        admin.delete("/lockdown").ok();
        assertThat(texts(admin.get("/lockdown").ok().get("notLifted"), "id")).contains(kiosk.id);
        poll("&settings=" + locked.get("settingsTag").asText());
        patch("/machine-groups/" + group, "{'lockedDown':true}").ok();
        awaitApplied(false);
        assertHas(machine(), "{'lockdownConfirmed':false,'lockedBy':['GROUP']}");
    }

    @Test
    void aKioskIsSentClosedDatesUntilTheyAreOver() {
        ZonedDateTime now = site.clock.instant().atZone(site.settings().zone());
        LocalDate tomorrow = now.toLocalDate().plusDays(1);
        change("{'rule':{'closed':[{'from':'%1$s','to':'%1$s'}]}}".formatted(tomorrow));
        assertThat(change("{'rule':{'maxOfflineHours':72}}").at("/rule/closed")).hasSize(1);
        assertThat(poll("").at("/rule/closed")).hasSize(1);

        site.clock.advance(
                Duration.between(site.clock.instant(), tomorrow.plusDays(1).atStartOfDay(now.getZone())));
        assertThat(poll("").get("rule").has("closed"))
                .as("a closure that is over")
                .isFalse();
        site.signIn();
        admin = site.admin();
        assertThat(change("{'rule':{'closed':" + CHRISTMAS + "}}")
                        .at("/rule/closed/0/to")
                        .asText())
                .isEqualTo("2099-12-26");
        assertThat(change("{'rule':{'closed':[]}}").get("rule").has("closed")).isFalse();
    }

    @Test
    void theHistoryFollowsKioskGroupAndSiteAndSurvivesAMergeAndAnErasure() {
        String first = admin.post("/users", Map.of("name", "Osoba Pierwsza"))
                .ok()
                .get("id")
                .asText();
        String second = admin.post("/users", Map.of("name", "Osoba Druga"))
                .ok()
                .get("id")
                .asText();
        String group = addGroup("{'name':'Gates','rule':{'admit':{'users':['" + second + "']}}}");
        Stream.<Runnable>of(
                        () -> change("{'groupId':'" + group + "'}"),
                        () -> change("{'name':'Only a new name'}"),
                        () -> admin.send("PUT", "/lockdown", null).ok(),
                        () -> patch("/machine-groups/" + group, "{'lockedDown':true}")
                                .ok(),
                        () -> admin.delete("/lockdown").ok(),
                        () -> patch("/machine-groups/" + group, "{'lockedDown':false,'rule':null}")
                                .ok(),
                        () -> admin.delete("/machines/" + kiosk.id).ok(),
                        () -> admin.delete("/machine-groups/" + group).ok())
                .forEach(step -> {
                    site.clock.advance(Duration.ofMinutes(1));
                    step.run();
                });
        admin.post("/users/" + first + "/merge", Map.of("userId", second)).ok();

        List<RulePeriod> history = history();
        Rule named = new Rule(new Rule.Admit(List.of(), List.of(first)), null, null, null);
        assertThat(history)
                .extracting(RulePeriod::rule, RulePeriod::groupName, RulePeriod::lockedDown, RulePeriod::inService)
                .endsWith(
                        tuple(Rule.OPEN, null, false, true),
                        tuple(named, "Gates", false, true),
                        tuple(named, "Gates", true, true),
                        tuple(Rule.OPEN, "Gates", false, true),
                        tuple(Rule.OPEN, "Gates", false, false),
                        tuple(Rule.OPEN, null, false, false));
        assertThat(history.subList(0, history.size() - 1))
                .map(RulePeriod::until)
                .isEqualTo(history.stream().skip(1).map(RulePeriod::since).toList());
        assertHas(admin.get("/users/" + first + "/export").ok(), "{'namedAt':['Gates']}");

        admin.delete("/users/" + first).ok();
        assertThat(history()).hasSameSizeAs(history).asString().doesNotContain(first, second);
    }

    @Test
    void aCommandIsPermittedOnceAndAnOpenNeitherLateNorInALockdown() {
        String open = send("OPEN").ok().get("id").asText();
        assertHas(send("OPEN").ok(), "{'id':'" + open + "','status':'WAITING','result':null}");
        assertHas(poll("&wait=50"), "{'commands':[{'id':'" + open + "','type':'OPEN'}]}");
        FeedFollower other = site.newKiosk("Other");
        assertHas(other.client.post("/machines/me/commands/" + open + "/start").ok(), "{'remainingMillis':0}");
        assertThat(List.of(isPermitted(open), isPermitted(open))).containsExactly(true, false);
        site.clock.advance(Duration.ofSeconds(20));
        assertThat(command(open).get("result").asText()).contains("may have run it");
        kiosk.client
                .post(
                        "/machines/me/commands/" + open + "/result",
                        CommandResult.success(Message.verbatim("x".repeat(5000))))
                .ok();
        assertHas(command(open), "{'status':'DONE','result':'" + "x".repeat(500) + "'}");

        String late = send("OPEN").ok().get("id").asText();
        site.clock.advance(Duration.ofSeconds(10));
        assertThat(poll("").has("commands")).isFalse();
        assertThat(isPermitted(late)).isFalse();
        assertHas(command(late), "{'status':'EXPIRED'}");

        String overtaken = send("OPEN").ok().get("id").asText();
        change("{'lockedDown':true}");
        assertThat(isPermitted(overtaken)).isFalse();
        assertHas(command(overtaken), "{'status':'FAILED'}");
        assertThat(Stream.of("OPEN", "LOG", "REBOOT"))
                .map(type -> send(type).status())
                .containsExactly(409, 201, 400);

        HubClient technician = admin.withToken(admin.post("/api-tokens", Map.of("name", "Desk", "role", "TECHNICIAN"))
                .ok()
                .get("token")
                .asText());
        assertThat(Stream.of("SYNC", "OPEN"))
                .map(type -> technician
                        .post("/machines/" + kiosk.id + "/commands", Map.of("type", type))
                        .status())
                .containsExactly(201, 403);
        assertThat(technician.delete("/lockdown").status()).isEqualTo(403);
    }

    @Test
    void aNumberInTheSendersNameDoesNotReachTheKiosk() {
        HubClient desk = admin.withToken(admin.post("/api-tokens", Map.of("name", "Desk 7391002", "role", "ADMIN"))
                .ok()
                .get("token")
                .asText());
        String open = desk.post("/machines/" + kiosk.id + "/commands", Map.of("type", "OPEN"))
                .ok()
                .get("id")
                .asText();

        assertHas(kiosk.client.post("/machines/me/commands/" + open + "/start").ok(), "{'senderName':'API: Desk •••'}");
    }

    private List<RulePeriod> history() {
        try (Database stored = Database.openAsItIs(site.settings().database())) {
            return stored.read(tx -> RuleHistory.of(tx, kiosk.id));
        }
    }

    private HttpReply send(String type) {
        return admin.post("/machines/" + kiosk.id + "/commands", Map.of("type", type));
    }

    private boolean isPermitted(String id) {
        return kiosk.client
                        .post("/machines/me/commands/" + id + "/start")
                        .ok()
                        .get("remainingMillis")
                        .asLong()
                > 0;
    }

    private JsonNode command(String id) {
        return admin.get("/machines/" + kiosk.id + "/commands/" + id).ok();
    }

    private JsonNode poll(String query) {
        return kiosk.client.get("/machines/me/sync?protocol=2" + query).ok();
    }

    private void awaitApplied(boolean applied) {
        Wait.until(
                "the hub knew the kiosk's settings",
                () -> texts(admin.all("/machines?settingsApplied=" + applied), "id")
                        .contains(kiosk.id));
    }

    private JsonNode machine() {
        return admin.get("/machines/" + kiosk.id).ok();
    }

    private String addGroup(String body) {
        return admin.post("/machine-groups", json(body)).ok().get("id").asText();
    }

    private JsonNode change(String body) {
        return patch("/machines/" + kiosk.id, body).ok();
    }

    private HttpReply patch(String path, String body) {
        return admin.patch(path, json(body));
    }

    private static String json(String text) {
        return text.replace('\'', '"');
    }
}
