package dev.smartbox.kiosk.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.link.HubConnection.ActiveLink;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.program.RecentLog;
import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.api.Test;

class DataKeySenderTest {
    @Test
    void aTokenThatHasEndedIsNotTakenForAnotherSitesHub() {
        assertThat(logAfterA410From("our site")).noneMatch(line -> line.contains("data key"));
        assertThat(logAfterA410From("their site")).anyMatch(line -> line.contains("another site's hub answered"));
    }

    private static List<String> logAfterA410From(String siteId) {
        HubLink gone = (HubLink) Proxy.newProxyInstance(
                HubLink.class.getClassLoader(), new Class<?>[] {HubLink.class}, (link, method, arguments) -> {
                    throw HubFailure.gone(siteId);
                });
        Membership membership =
                new Membership(new HubAddress("http://127.0.0.1:1", null, false), "our site", "kiosk", "token", false);
        try (RecentLog log = new RecentLog(100, 500)) {
            new DataKeySender(DataKey::random).sendUnlessHeld("", new ActiveLink(membership, gone));
            return log.lines();
        }
    }
}
