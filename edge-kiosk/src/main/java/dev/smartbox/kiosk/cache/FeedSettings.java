package dev.smartbox.kiosk.cache;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.smartbox.protocol.card.PasswordHash;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.KioskSettings;
import dev.smartbox.protocol.wire.Rules;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** What every page of the feed says about the site and this kiosk. */
public record FeedSettings(
        String siteId, SiteSalt salt, @JsonUnwrapped KioskSettings kiosk, String settingsTag) {

    static FeedSettings of(FeedPage page) {
        return new FeedSettings(page.siteId(), page.salt(), page.settings(), page.settingsTag());
    }

    public ZoneId zone() {
        return kiosk.zone();
    }

    public String kioskName() {
        return kiosk.machineName();
    }

    public @Nullable PasswordHash maintenancePinHash() {
        return kiosk.maintenancePinHash();
    }

    /** Null if the hub sent none, or one that this kiosk cannot read. */
    public @Nullable Rule rule() {
        return Rules.read(kiosk.rule()).orElse(null);
    }
}
