package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.db.Row;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.feed.FeedHead;
import dev.smartbox.protocol.wire.KioskFeatures;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a poll has shown about the settings that a kiosk has.
 *
 * @param features as the kiosk named them
 * @param setup the fingerprint of the setup that it has; null once it has been sent another, until its next poll
 * @param rank orders what different polls and replicas saw. A higher settings version wins, and then a confirmation.
 */
public record SettingsConfirmation(
        String features, @Nullable String setup, boolean lockedDown, long rank) {
    public static SettingsConfirmation has(KioskFeatures features, KioskSetup setup, FeedHead head) {
        return new SettingsConfirmation(
                features.text(), setup.fingerprint(), setup.lockedDown(), 2 * head.settingsVersion() + 1);
    }

    public static SettingsConfirmation unknown(KioskFeatures features, FeedHead head) {
        return new SettingsConfirmation(features.text(), null, false, 2 * head.settingsVersion());
    }

    SettingsConfirmation then(SettingsConfirmation next) {
        return next.rank >= rank ? next : this;
    }

    /** Writes only what differs. The caller has locked the kiosks. */
    static void write(Tx tx, List<String> ids, Map<String, SettingsConfirmation> seen) {
        for (Row row : tx.list(
                "SELECT id, features, confirmed_setup, confirmed_rank FROM machines WHERE id = ANY(?)",
                row -> row,
                ids)) {
            SettingsConfirmation next = requireNonNull(seen.get(row.text("id")));
            boolean differs = !next.features.equals(row.textOrNull("features"))
                    || !Objects.equals(next.setup, row.textOrNull("confirmed_setup"));
            if (differs && next.rank >= row.number("confirmed_rank")) {
                KioskStore.setConfirmation(tx, row.text("id"), next);
            }
        }
    }
}
