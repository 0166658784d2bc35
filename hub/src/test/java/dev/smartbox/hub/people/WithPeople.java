package dev.smartbox.hub.people;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.rig.HttpReply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The steps that stories about identity share. */
abstract class WithPeople extends OnBothDatabases {

    /** Hires, syncs, and gives the person's id. */
    String hire(String number, String lastName) {
        staff.hire(number, "Osoba", lastName);
        site.sync();
        return holderOf(number);
    }

    String holderOf(String number) {
        return admin.user(number).get("id").asText();
    }

    void dismiss(String number) {
        staff.dismiss(staff.find(number).orElseThrow());
    }

    JsonNode person(String id) {
        return admin.get("/users/" + id).ok();
    }

    JsonNode export(String id) {
        return admin.get("/users/" + id + "/export").ok();
    }

    void block(String id) {
        admin.patch("/users/" + id, Map.of("blocked", true)).ok();
    }

    void give(String id, String cardNumber) {
        admin.post("/users/" + id + "/credentials", Map.of("cardNumber", cardNumber, "label", "Spare"))
                .ok();
    }

    List<JsonNode> questions() {
        return admin.all("/identity-questions");
    }

    HttpReply answer(List<JsonNode> questions, boolean samePerson) {
        return admin.post(
                "/identity-questions/answer", Map.of("ids", texts(questions, "id"), "samePerson", samePerson));
    }

    /** The id that the kiosk would grant this card to, or null. */
    String grantedTo(String card) {
        return kiosk.holder(card).map(FeedUser::id).orElse(null);
    }

    /** All that the hub's lists show. */
    String everything() {
        List<JsonNode> rows = new ArrayList<>();
        Stream.of("/users", "/events", "/audit", "/machines", TestSite.ERGOFLOW + "/users")
                .forEach(list -> rows.addAll(admin.all(list)));
        admin.all(TestSite.ERGOFLOW + "/sync-history").forEach(run -> rows.addAll(site.changes(run)));
        return rows.toString();
    }

    void pass(Duration time) {
        site.clock.advance(time);
        site.signIn();
        admin = site.admin();
    }
}
