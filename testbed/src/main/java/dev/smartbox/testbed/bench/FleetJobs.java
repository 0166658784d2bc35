package dev.smartbox.testbed.bench;

import static dev.smartbox.testbed.bench.JobSite.expect;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.rig.HubClient;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** The jobs of kiosks: enrollment, rules, the feed and events. */
final class FleetJobs {
    private static final int EVENTS = 20_000;
    private static final int KIOSKS = 40;
    private static final int GROUPS = 10;
    private static final int NEW_KIOSKS = 10;
    private static final int EVENTS_PER_UPLOAD = 100;
    private static final int ONE_REFUSAL_IN = 20;
    private static final Duration HISTORY = Duration.ofDays(30);

    private final JobSite site;
    private final HubClient admin;
    private final List<LightKiosk> kiosks = new ArrayList<>();
    private final List<String> groups = new ArrayList<>();

    FleetJobs(JobSite site) {
        this.site = site;
        admin = site.admin();
    }

    /** The first group admits everyone, and each of the others admits one brigade. */
    void enrollInGroups() {
        site.time(TimedJob.KIOSKS, () -> {
            for (int number = 0; number < GROUPS; number++) {
                Map<String, Object> rule = number == 0 ? Map.of() : admitting(number);
                groups.add(admin.create("/machine-groups", Map.of("name", "Hala " + number, "rule", rule)));
            }
            enroll();
            for (int number = 0; number < kiosks.size(); number++) {
                admin.patch("/machines/" + kiosks.get(number).id(), Map.of("groupId", groups.get(number % GROUPS)))
                        .ok();
            }
        });
    }

    void enroll() {
        IntStream.rangeClosed(1, site.scaled(KIOSKS))
                .forEach(number -> kiosks.add(new LightKiosk(admin, "Kiosk " + number)));
    }

    private static Map<String, Object> admitting(int brigade) {
        return Map.of("admit", new Rule.Admit(List.of(SyncJobs.brigade(brigade)), List.of()));
    }

    /** The first group then admits everyone again. */
    void require(String qualification) {
        changeView(TimedJob.REQUIRES, () -> setRule(Map.of("requires", List.of(qualification))));
        setRule(Map.of("requires", List.of()));
        kiosks.getFirst().awaitApplied(admin);
    }

    void narrowRule() {
        changeView(TimedJob.RULE, () -> setRule(admitting(0)));
    }

    void moveAll() {
        Map<String, Object> move =
                Map.of("ids", kiosks.stream().map(LightKiosk::id).toList(), "groupId", groups.getLast());
        changeView(TimedJob.MOVE, () -> admin.post("/machines/move", move).ok());
    }

    private void changeView(TimedJob job, Runnable change) {
        LightKiosk kiosk = kiosks.getFirst();
        kiosk.catchUp();
        site.time(job, () -> {
            change.run();
            kiosk.awaitApplied(admin);
        });
    }

    private void setRule(Map<String, Object> rule) {
        admin.patch("/machine-groups/" + groups.getFirst(), Map.of("rule", rule))
                .ok();
    }

    void loadNewKiosks() {
        List<LightKiosk> added = IntStream.rangeClosed(1, NEW_KIOSKS)
                .mapToObj(number -> new LightKiosk(admin, "Nowy kiosk " + number))
                .toList();
        site.time(
                TimedJob.LOAD,
                () -> added.stream()
                        .map(kiosk -> CompletableFuture.runAsync(kiosk::catchUp, Thread::startVirtualThread))
                        .toList()
                        .forEach(CompletableFuture::join));
    }

    /** The kiosks take turns. Each swipe is by someone picked by the seed. */
    void uploadEvents() {
        List<FeedPage> feed = new LightKiosk(admin, "Kiosk bez reguły").wholeFeed();
        Map<String, String> names = feed.stream()
                .flatMap(page -> page.users().stream())
                .collect(toMap(FeedUser::id, FeedUser::name, (old, newer) -> newer));
        List<FeedCredential> cards =
                feed.stream().flatMap(page -> page.credentials().stream()).toList();
        int events = site.scaled(EVENTS);
        Instant first = Clock.systemUTC().instant().minus(HISTORY);
        List<KioskEvent> swipes = IntStream.range(0, events)
                .mapToObj(number -> {
                    FeedCredential card = cards.get(site.random().nextInt(cards.size()));
                    boolean granted = site.random().nextInt(ONE_REFUSAL_IN) > 0;
                    return new KioskEvent(
                            UUID.randomUUID(),
                            first.plus(HISTORY.multipliedBy(number).dividedBy(events)),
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
        List<List<KioskEvent>> uploads = Batches.of(swipes, EVENTS_PER_UPLOAD);
        site.time(TimedJob.EVENTS, () -> {
            for (int turn = 0; turn < uploads.size(); turn++) {
                List<KioskEvent> upload = uploads.get(turn);
                expect(
                        TimedJob.EVENTS,
                        upload.size(),
                        kiosks.get(turn % kiosks.size()).upload(upload));
            }
        });
    }

    String firstKiosk() {
        return kiosks.getFirst().id();
    }
}
