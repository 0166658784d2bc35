package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.access.AttemptThrottle;
import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.site.Tokens;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.protocol.wire.Enrollment;
import dev.smartbox.protocol.wire.KioskPublicKey;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Turns a code into a token, and a token back into its kiosk. */
public final class Enrollments {
    private static final Duration TIME_FOR_LAST_UPLOADS = Duration.ofMinutes(15);

    private final Database database;
    private final Site site;
    private final Feed feed;
    private final AttemptThrottle throttle;
    private final Audit audit;
    private final Clock clock;

    public Enrollments(Database database, Site site, Feed feed, AttemptThrottle throttle, Audit audit, Clock clock) {
        this.database = database;
        this.site = site;
        this.feed = feed;
        this.throttle = throttle;
        this.audit = audit;
        this.clock = clock;
    }

    public Enrollment enroll(String code, String address) {
        return throttle.attempt(
                AttemptThrottle.Door.ENROLLMENT,
                address,
                () -> database.write(tx -> {
                    feed.lock(tx);
                    Kiosk kiosk = KioskStore.byCode(tx, EnrollmentCode.hash(code), clock.instant())
                            .orElseThrow(() -> Refusal.unauthorized("bad_code"));

                    String token = Tokens.random();
                    KioskStore.enroll(
                            tx, kiosk.id(), Tokens.hash(token), EnrollmentCode.madeAt(tx, kiosk.id()), clock.instant());
                    KioskStore.setHost(tx, kiosk.id(), new KioskHost(null, address));
                    if (kiosk.enrolledAt() != null) {
                        feed.settingsChanged(tx);
                    }
                    audit.record(tx, new Actor(kiosk.id(), kiosk.name()), "machine.enroll", kiosk.subject(), address);
                    return new Enrollment(kiosk.id(), token, site.id());
                }));
    }

    public CallingKiosk identify(Call call) {
        return database.read(tx -> identify(tx, call));
    }

    /** Whether a device whose token has ended may still send its events. Its time begins when it first asks. */
    public boolean takesLastUploads(Call call) {
        Instant now = clock.instant();
        String tokenHash = Tokens.hash(call.bearerToken().orElseThrow());
        return database.write(tx -> KioskStore.noteLastCall(tx, tokenHash, now))
                .plus(TIME_FOR_LAST_UPLOADS)
                .isAfter(now);
    }

    /** Keeps the public key of the kiosk that is calling. */
    public void keepKey(Call call, KioskPublicKey key) {
        database.change(tx -> KioskKeys.set(tx, call.bearerToken().orElseThrow(), key));
    }

    public static CallingKiosk identify(Tx tx, Call call) {
        return call.bearerToken()
                .flatMap(token -> KioskStore.byToken(tx, Tokens.hash(token)))
                .orElseThrow(() -> Refusal.noCredentials("kiosk"));
    }
}
