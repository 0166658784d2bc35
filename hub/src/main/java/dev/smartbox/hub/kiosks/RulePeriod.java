package dev.smartbox.hub.kiosks;

import dev.smartbox.protocol.rule.Rule;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A time in which nothing changed about whom a kiosk was to admit. An offline kiosk may have heard of a change later.
 *
 * @param until null while it lasts
 * @param groupName the name that the kiosk's group then had, if the rule was that group's
 * @param lockedDown by the kiosk's own switch, its group's or the site's
 * @param inService enrolled and not revoked
 */
public record RulePeriod(
        Instant since,
        @Nullable Instant until,
        Rule rule,
        @Nullable String groupName,
        boolean lockedDown,
        boolean inService) {
    public boolean covers(Instant time) {
        return !time.isBefore(since) && (until == null || time.isBefore(until));
    }

    RulePeriod lasting(Instant from, @Nullable Instant to) {
        return new RulePeriod(from, to, rule, groupName, lockedDown, inService);
    }
}
