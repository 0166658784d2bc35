package dev.smartbox.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.TestList;
import dev.smartbox.rig.Wait;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a restored hub does before the notes come back hides none of their stops. */
class EarlyEditsAfterRestoreTest extends WithRestoredSite {
    private static final String STAYS = "Osoba Stała;640001;1";
    private static final String FIRST_PERIOD = "Osoba Druga;640002;2;;D+2";
    private static final String NEXT_PERIOD = "Osoba Druga;640012;2;D+3;";

    /** One scenario, because each restore takes seconds. */
    @Test
    void aPeriodThatStartsARenewalAndAnOldCodeUndoNoStop() {
        TestList list = new TestList(site, "Agencja");
        list.upload(STAYS, FIRST_PERIOD, NEXT_PERIOD);
        String person = site.userPath(staff.getFirst());
        String qualification = person + add("/qualifications", Map.of("name", "Wózki"));
        for (int lastDay : List.of(60, 30)) {
            admin().send("PUT", qualification, Map.of("validUntil", list.startOf(lastDay)))
                    .ok();
        }
        String revoked = "/machines/" + site.newKiosk("Revoked").id;
        String returned = "/machines/" + site.newKiosk("Returned").id;
        JsonNode oldCode = newCode(revoked);
        backups.backUp("backup");

        list.upload(STAYS);
        List.of(qualification, revoked, returned)
                .forEach(path -> admin().delete(path).ok());
        list.goTo(3);
        kiosk.settle();

        backups.restore("backup");
        Wait.until(
                "the next period had started",
                () -> admin().all(list.path + "/sync-history").stream()
                        .anyMatch(run ->
                                run.get("trigger").asText().equals("PERIOD_START") && run.hasNonNull("finishedAt")));
        admin().send("PUT", qualification, Map.of("validFrom", list.startOf(30)))
                .ok();
        String byOldCode = enroll(oldCode);
        String byNewCode = enroll(newCode(returned));
        kiosk.settle();

        assertThat(List.of("640001", "640002", "640012"))
                .filteredOn(card -> kiosk.kiosk().swipe(card).granted())
                .containsExactly("640001");
        assertThat(admin().all(person + "/qualifications")).isEmpty();
        assertThat(poll(byOldCode)).as("by a code from before the revocation").isEqualTo(410);
        assertThat(poll(byNewCode)).as("by a code from after it").isEqualTo(200);
    }

    private JsonNode newCode(String kioskPath) {
        return admin().post(kioskPath + "/enrollment-code").ok().get("enrollmentCode");
    }

    private String enroll(JsonNode code) {
        return admin().post("/machines/enroll", Map.of("code", code))
                .ok()
                .get("token")
                .asText();
    }

    private int poll(String token) {
        return admin().withToken(token).get("/machines/me/sync?protocol=2").status();
    }
}
