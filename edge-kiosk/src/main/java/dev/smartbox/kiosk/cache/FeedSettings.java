package dev.smartbox.kiosk.cache;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.smartbox.protocol.card.PasswordHash;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.KioskSettings;
import dev.smartbox.protocol.wire.Rules;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What every page of the feed says about the site and this kiosk.
 *
 * @param parsedRule null if the hub sent no rule, or one that this kiosk cannot read
 */
public record FeedSettings(
        String siteId,
        SiteSalt salt,
        @JsonUnwrapped KioskSettings kiosk,
        String settingsTag,
        @JsonIgnore @Nullable Rule parsedRule) {
    /** Only the rule's JSON is stored, so a release that understands more of it can parse it after an upgrade. */
    public FeedSettings {
        parsedRule = Rules.read(kiosk.rule()).orElse(null);
    }

    static FeedSettings of(FeedPage page) {
        return new FeedSettings(page.siteId(), page.salt(), page.settings(), page.settingsTag(), null);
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
}
