package dev.smartbox.kiosk.cache;

import dev.smartbox.protocol.card.PasswordHash;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.Rules;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** What every page of the feed says about the site and this kiosk. */
public record FeedSettings(
        String siteId,
        SiteSalt salt,
        ZoneId zone,
        String machineName,
        @Nullable Rule rule,
        @Nullable PasswordHash maintenancePinHash,
        String settingsTag) {

    static FeedSettings of(FeedPage page) {
        return new FeedSettings(
                page.siteId(),
                page.salt(),
                page.zone(),
                page.machineName(),
                Rules.read(page.rule()).orElse(null),
                page.maintenancePinHash(),
                page.settingsTag());
    }
}
