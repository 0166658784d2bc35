package dev.smartbox.hub.server.upgrade;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.SiteStore;
import dev.smartbox.hub.kiosks.KioskViews;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.FeedReader;
import dev.smartbox.hub.people.feed.PublishedPerson;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Json;
import java.util.List;

/**
 * Up to release 1.1.0 every kiosk had every name. This sends again each row that some kiosk's view now leaves blank.
 */
public final class FirstViews {
    private record Upgraded(boolean viewsUpgraded) {}

    private FirstViews() {}

    public static void upgradeIfNeeded(Database database, Feed feed) {
        database.change(tx -> {
            // The lock lets only one replica do it.
            feed.lock(tx);
            if (!SiteStore.read(tx, Upgraded.class).viewsUpgraded()) {
                SiteStore.set(tx, Named.of(new Upgraded(true)));
                placeVisitors(tx, feed);
                tx.list("SELECT rule FROM machines UNION SELECT rule FROM machine_groups", String.class)
                        .forEach(json -> KioskViews.upgraded(tx, Json.read(json, Rule.class)));
            }
        });
    }

    private static void placeVisitors(Tx tx, Feed feed) {
        record Visit(String id, String machineId) {}
        List<PublishedPerson> placed =
                tx.list("SELECT id, machine_id FROM visitors WHERE pin_hash IS NOT NULL", Visit.class).stream()
                        .flatMap(visit -> FeedReader.user(tx, visit.id()).stream()
                                .map(row -> new PublishedPerson(row.user(), null, visit.machineId())))
                        .toList();
        feed.put(tx, placed, List.of(), List.of());
    }
}
