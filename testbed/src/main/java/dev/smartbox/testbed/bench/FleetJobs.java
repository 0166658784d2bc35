package dev.smartbox.testbed.bench;

import static dev.smartbox.testbed.bench.JobSite.expect;

import dev.smartbox.hub.base.site.Tokens;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.JoinCall;
import dev.smartbox.rig.HubClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The jobs of kiosks: enrollment, joining, rules and the feed. */
final class FleetJobs {
    private static final int KIOSKS = 40;
    private static final int GROUPS = 10;
    private static final int NEW_KIOSKS = 10;

    /** At the large site that is as many as may wait at one address. */
    private static final int JOINING = 25;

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

    /** All have one host name, as from one SD image. Each asks until it is told who it is. */
    void join() {
        String file = admin.joinFile(Map.of("name", "Nowa hala"));
        String key = file.replaceFirst("(?s).*\\bkey = \"(\\w+)\".*", "$1");
        List<JoinCall> calls = Stream.generate(() -> new JoinCall(Tokens.random(), "kiosk", key, null, null, null))
                .limit(site.scaled(JOINING))
                .toList();
        List<String> codes = calls.stream().map(JoinCall::code).toList();
        site.time(TimedJob.JOIN, () -> {
            expect(TimedJob.JOIN, 0, accepted(calls));
            expect(TimedJob.JOIN, calls.size(), admin.ids("/join-requests").size());
            admin.post("/join-requests/accept", Map.of("codes", codes)).ok();
            expect(TimedJob.JOIN, calls.size(), accepted(calls));
        });
    }

    private long accepted(List<JoinCall> calls) {
        HubClient stranger = admin.withToken("none");
        return calls.stream()
                .filter(call -> stranger.post("/machines/join", call).ok().hasNonNull("machineId"))
                .count();
    }

    /** Each kiosk first gets a rule of its own, with a brigade that no group's rule names. */
    void replaceGroup() {
        kiosks.forEach(kiosk -> admin.patch("/machines/" + kiosk.id(), Map.of("rule", admitting(GROUPS)))
                .ok());
        kiosks.getFirst().awaitApplied(admin);
        Map<String, String> replacement = Map.of("from", SyncJobs.brigade(GROUPS), "to", SyncJobs.brigade(GROUPS + 1));
        changeView(
                TimedJob.GROUP_REPLACE,
                () -> expect(
                        TimedJob.GROUP_REPLACE,
                        kiosks.size(),
                        admin.post("/rules/replace-group", replacement)
                                .ok()
                                .required("rules")
                                .asLong()));
    }

    /** It grows as they enroll. */
    List<LightKiosk> kiosks() {
        return kiosks;
    }

    String firstKiosk() {
        return kiosks.getFirst().id();
    }
}
