package dev.smartbox.testbed.bench;

import static dev.smartbox.testbed.bench.JobSite.expect;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.history.privacy.Retention;
import dev.smartbox.program.Ids;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.MenuAction;
import dev.smartbox.protocol.wire.Upload;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/** The jobs on what kiosks upload: events, applications' records, and actions in their menus. */
final class JournalJobs {
    private static final int EVENTS = 20_000;
    private static final int OLD_EVENTS = 2_000;
    private static final int RECORDS = 500;
    private static final int OLD_ACTIONS = 500;
    private static final int ENTRIES_PER_UPLOAD = 100;
    private static final int ONE_REFUSAL_IN = 20;
    private static final Duration HISTORY = Duration.ofDays(30);

    /** Older than the shortest retention by a few days, so the site's time zone does not matter. */
    private static final Duration OLD = Duration.ofDays(Retention.LEAST_EVENT_DAYS + 4);

    private final JobSite site;
    private final List<LightKiosk> kiosks;

    JournalJobs(JobSite site, List<LightKiosk> kiosks) {
        this.site = site;
        this.kiosks = kiosks;
    }

    void uploadEvents() {
        List<KioskEvent> swipes = swipes(site.scaled(EVENTS), Duration.ZERO);
        site.time(TimedJob.EVENTS, () -> upload(TimedJob.EVENTS, swipes, ENTRIES_PER_UPLOAD, LightKiosk::upload));
    }

    /** They are old, so that {@link #deleteOld} finds them. */
    void uploadRecords() {
        List<KioskRecord> records = swipes(site.scaled(RECORDS), OLD).stream()
                .map(swipe -> new KioskRecord(
                        UUID.randomUUID(),
                        swipe.id().toString(),
                        swipe.at(),
                        true,
                        "narzedziownia",
                        requireNonNull(swipe.userId()),
                        requireNonNull(swipe.name()),
                        swipe.id(),
                        "issue",
                        "{\"item\": \"Rękawice\", \"count\": 2}"))
                .toList();
        site.time(TimedJob.RECORDS, () -> {
            upload(TimedJob.RECORDS, records, Upload.MAX_RECORDS, (kiosk, some) -> kiosk.upload(List.of(), some));
            long lines = site.admin().get("/records.csv").text().lines().count();
            expect(TimedJob.RECORDS, records.size(), lines - 1);
        });
    }

    /** The hub deletes at its start and then hourly, and only its settings can shorten the retention. So it is restarted. */
    void deleteOld() {
        upload(TimedJob.RETENTION, swipes(site.scaled(OLD_EVENTS), OLD), ENTRIES_PER_UPLOAD, LightKiosk::upload);
        List<MenuAction> actions = times(site.scaled(OLD_ACTIONS), OLD).stream()
                .map(time -> new MenuAction(UUID.randomUUID(), time, "menu.open", ""))
                .toList();
        upload(TimedJob.RETENTION, actions, ENTRIES_PER_UPLOAD, (kiosk, some) -> kiosk.upload(some, List.of()));
        String old = "?perPage=1&to=" + LocalDate.now(ZoneOffset.UTC).minusDays(OLD.toDays() - 2);
        expect(TimedJob.RETENTION, actions.size(), site.total("/audit" + old));

        String days = String.valueOf(Retention.LEAST_EVENT_DAYS);
        site.restart(hub -> hub.with(Map.of("SMARTBOX_KEEP_EVENTS_DAYS", days, "SMARTBOX_KEEP_AUDIT_DAYS", days)));
        site.time(TimedJob.RETENTION, () -> {
            for (String list : List.of("/events", "/records", "/audit")) {
                JobSite.await(list + " had nothing old", () -> site.total(list + old) == 0);
            }
        });
    }

    /** The kiosks take turns. */
    private <T> void upload(TimedJob job, List<T> entries, int perUpload, ToIntBiFunction<LightKiosk, List<T>> send) {
        List<List<T>> uploads = Batches.of(entries, perUpload);
        for (int turn = 0; turn < uploads.size(); turn++) {
            List<T> upload = uploads.get(turn);
            expect(job, upload.size(), send.applyAsInt(kiosks.get(turn % kiosks.size()), upload));
        }
    }

    /** Each is by someone picked by the seed. */
    private List<KioskEvent> swipes(int count, Duration endedAgo) {
        List<FeedPage> feed = site.witness().wholeFeed();
        Map<String, String> names = feed.stream()
                .flatMap(page -> page.users().stream())
                .collect(toMap(FeedUser::id, FeedUser::name, (old, newer) -> newer));
        List<FeedCredential> cards =
                feed.stream().flatMap(page -> page.credentials().stream()).toList();
        List<UUID> ids = eventIds(count);
        List<Instant> times = times(count, endedAgo);
        return IntStream.range(0, count)
                .mapToObj(number -> {
                    FeedCredential card = cards.get(site.random().nextInt(cards.size()));
                    boolean granted = site.random().nextInt(ONE_REFUSAL_IN) > 0;
                    return new KioskEvent(
                            ids.get(number),
                            times.get(number),
                            granted,
                            granted ? null : Reason.NOT_ALLOWED_HERE.name(),
                            card.userId(),
                            names.get(card.userId()),
                            card.id(),
                            null,
                            true,
                            null);
                })
                .toList();
    }

    /** Ids as the hub's release makes them: rising for each kiosk in this release, and random in earlier ones. */
    private List<UUID> eventIds(int count) {
        Map<Integer, UUID> ids = new TreeMap<>();
        IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(number -> number / ENTRIES_PER_UPLOAD % kiosks.size()))
                .forEach(number -> ids.put(number, site.isCurrent() ? Ids.next() : UUID.randomUUID()));
        return List.copyOf(ids.values());
    }

    /** Spread evenly over a month. */
    private static List<Instant> times(int count, Duration endedAgo) {
        Instant first = Clock.systemUTC().instant().minus(endedAgo).minus(HISTORY);
        return IntStream.range(0, count)
                .mapToObj(number -> first.plus(HISTORY.multipliedBy(number).dividedBy(count)))
                .toList();
    }
}
