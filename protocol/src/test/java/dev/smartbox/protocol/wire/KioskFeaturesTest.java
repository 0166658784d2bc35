package dev.smartbox.protocol.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.protocol.text.InvalidValue;
import java.util.List;
import org.junit.jupiter.api.Test;

class KioskFeaturesTest {
    private static final String KNOWN =
            "'admit':{'groups':['g'],'users':[]},'hours':[{'days':['MONDAY'],'from':'06:00','to':'14:00'}],'maxOfflineHours':null";

    @Test
    void thisBuildHasEveryFeatureOfTheFirstRelease() {
        assertThat(KioskFeatures.CURRENT.names()).containsAll(KioskFeatures.FIRST_RELEASE.names());
        assertThat(KioskFeatures.parse(KioskFeatures.CURRENT.text())).isEqualTo(KioskFeatures.CURRENT);
        assertThat(KioskFeatures.parse("")).isEqualTo(KioskFeatures.FIRST_RELEASE);
    }

    @Test
    void aNewFieldThatSetsNoLimitIsLeftOutForAnOlderKiosk() {
        JsonNode rule =
                json("{" + KNOWN.replace("'users'", "'roles':null,'users'").replace("'to'", "'zone':null,'to'")
                        + ",'later':null}");

        assertThat(Rules.writeFor(KioskFeatures.FIRST_RELEASE, rule)).contains(json("{" + KNOWN + "}"));
        assertThat(rule.has("later")).as("the hub's own rule is unchanged").isTrue();
    }

    @Test
    void aLimitThatAKioskCannotReadLeavesItWithNoRule() {
        JsonNode rule = json("{" + KNOWN + ",'later':5}");
        JsonNode nested = json("{" + KNOWN.replace("'to'", "'zone':'UTC','to'") + "}");

        assertThat(Rules.writeFor(KioskFeatures.FIRST_RELEASE, rule)).isEmpty();
        assertThat(Rules.writeFor(KioskFeatures.FIRST_RELEASE, nested)).isEmpty();
        assertThat(Rules.writeFor(KioskFeatures.parse(KioskFeatures.FIRST_RELEASE.text() + ",rule.later"), rule))
                .contains(rule);
    }

    @Test
    void aListThatIsTooLongOrHoldsOtherCharactersIsRefused() {
        for (String text : List.of("a".repeat(KioskFeatures.MAX_TEXT + 1), "a b", "<a>")) {
            assertThatThrownBy(() -> KioskFeatures.parse(text)).isInstanceOf(InvalidValue.class);
        }
    }

    private static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"'), JsonNode.class);
    }
}
