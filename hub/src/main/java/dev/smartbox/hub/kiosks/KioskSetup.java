package dev.smartbox.hub.kiosks;

import dev.smartbox.protocol.card.PasswordHash;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskApplication;
import dev.smartbox.protocol.wire.KioskFeatures;
import dev.smartbox.protocol.wire.KioskSettings;
import dev.smartbox.protocol.wire.Rules;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything that is in force for one kiosk, whether it comes from the kiosk itself, its group or the site. */
public record KioskSetup(
        String name,
        Rule rule,
        boolean lockedDown,
        @Nullable String language,
        @Nullable Integer relayMilliseconds,
        @Nullable KioskApplication application,
        @Nullable PasswordHash maintenancePin) {

    /** Unlike the settings' tag, it depends neither on the time nor on the kiosk's release. */
    public String fingerprint() {
        return Digest.of(Json.write(this)).hex();
    }

    /** Whether the settings can change with the time alone. They do so only on a whole minute. */
    public boolean dependsOnTime() {
        return rule.closed() != null;
    }

    /** What a kiosk with these features is told at this time. */
    public KioskSettings settingsFor(KioskFeatures kiosk, ZonedDateTime now) {
        boolean takesSettings = kiosk.has(KioskFeatures.HUB_SETTINGS);
        boolean locksItself = kiosk.has(KioskFeatures.LOCKDOWN);
        return new KioskSettings(
                now.getZone(),
                name,
                lockedDown && !locksItself
                        ? null
                        : Rules.writeFor(kiosk, Json.tree(ruleFor(kiosk, now.toLocalDateTime())))
                                .orElse(null),
                maintenancePin,
                (lockedDown && locksItself) ? true : null,
                takesSettings ? language : null,
                takesSettings ? relayMilliseconds : null,
                kiosk.has(KioskFeatures.SIGN_IN) ? application : null);
    }

    /** For a kiosk that cannot read closed dates, the hub admits nobody while they apply. Visitors' PINs still work. */
    private Rule ruleFor(KioskFeatures kiosk, LocalDateTime now) {
        if (kiosk.has(KioskFeatures.CLOSED_DATES)) {
            return rule.withoutPastClosures(now);
        }
        boolean closed = rule.refusalAt(now).equals(Optional.of(Reason.CLOSED));
        return new Rule(
                closed ? new Rule.Admit(List.of(), List.of()) : rule.admit(), rule.hours(), rule.maxOfflineHours());
    }
}
