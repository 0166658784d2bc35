package dev.smartbox.hub.kioskapi;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.kiosks.CallingKiosk;
import dev.smartbox.hub.kiosks.Enrollments;
import dev.smartbox.hub.site.Site;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Caller;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import io.helidon.http.Status;
import java.util.Set;

/** Lets enrolled kiosks through, and tells revoked ones so. */
public final class KioskGate implements Route.Gate {
    /** These routes answer a revoked kiosk themselves, so that it can send its last events. */
    private static final Set<String> OPEN_TO_REVOKED = Set.of(KioskApiRoutes.SYNC, KioskApiRoutes.EVENTS);

    private final Database database;
    private final Site site;
    private final FeedPoll poll;

    public KioskGate(Database database, Site site, FeedPoll poll) {
        this.poll = poll;
        this.database = database;
        this.site = site;
    }

    @Override
    public Reply guard(Call call, Route.Handler handler) {
        if (call.pattern().equals(KioskApiRoutes.SYNC)) {
            poll.giveWay();
        }
        CallingKiosk kiosk = database.read(tx -> Enrollments.identify(tx, call));
        return kiosk.ended() && !OPEN_TO_REVOKED.contains(call.pattern())
                ? revoked(site)
                : handler.handle(call.by(Caller.withNoPermission(new Actor(kiosk.id(), kiosk.name()))));
    }

    /** The site's id shows the kiosk that this is its own hub speaking, and not a proxy or a stranger. */
    static Reply revoked(Site site) {
        return Reply.problem(new Refusal(Status.GONE_410, "revoked"), site.id());
    }
}
