package dev.smartbox.hub.kiosks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.rig.Wait;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Views at a site with more people and kiosks than one transaction takes. */
class LargeViewsTest extends OnBothDatabases {
    private JsonNode shown(FeedFollower device) {
        return admin.get("/machines/" + device.id).ok();
    }

    private static void confirm(FeedFollower device, FeedPage page) {
        device.client
                .get("/machines/me/sync?protocol=2&since=" + page.version() + "&settings=" + page.settingsTag())
                .ok();
    }

    private void awaitUpToDate(FeedFollower device) {
        Wait.until("the kiosk was up to date", () -> {
            confirm(device, device.catchUp());
            JsonNode state = shown(device);
            return state.get("settingsApplied").asBoolean()
                    && state.get("versionsBehind").asLong() == 0;
        });
    }

    @Test
    void aKioskHasAppliedARuleOnlyOnceItHasEveryRowAndANewOneCostsNone() {
        staff.generate(Batches.PEOPLE_UNDER_LOCK + 30);
        site.sync();
        String licence = admin.create("/qualifications", Map.of("name", "Wózki"));
        String group =
                admin.create("/machine-groups", Map.of("name", "Wózki", "rule", Map.of("requires", List.of(licence))));
        FeedFollower canteen = site.newKiosk("Canteen");
        awaitUpToDate(canteen);
        FeedPage before = kiosk.catchUp();

        List<FeedFollower> fresh = IntStream.rangeClosed(0, Kiosks.UNDER_LOCK)
                .mapToObj(number -> site.newKiosk("New " + number))
                .toList();
        List<String> ids = fresh.stream().map(device -> device.id).toList();
        List<String> withUnknown =
                Stream.concat(ids.stream(), Stream.of("unknown")).toList();
        assertThat(admin.post("/machines/move", Map.of("ids", withUnknown, "groupId", group))
                        .status())
                .isEqualTo(404);
        assertHas(
                admin.post("/machines/move", Map.of("ids", ids, "groupId", group))
                        .ok(),
                "{'moved': " + ids.size() + "}");
        assertHas(shown(canteen), "{'versionsBehind': 0}");
        assertThat(fresh.getLast().users()).extracting(FeedUser::name).containsOnly("");
        assertThat(kiosk.catchUp().version()).isEqualTo(before.version());

        // The tag of the settings stays the same, because a kiosk is not told what its rule requires.
        admin.patch("/machines/" + kiosk.id, Map.of("groupId", group)).ok();
        assertThat(shown(kiosk).get("versionsBehind").asLong()).isPositive();
        confirm(kiosk, before);
        assertHas(shown(canteen), "{'settingsApplied': true}");
        awaitUpToDate(canteen);
        assertHas(shown(kiosk), "{'settingsApplied': false}");

        awaitUpToDate(kiosk);
        assertThat(kiosk.users()).extracting(FeedUser::name).containsOnly("");
        assertThat(canteen.users()).extracting(FeedUser::name).doesNotContain("");
    }
}
