package dev.smartbox.testbed.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.FeedFollower;
import dev.smartbox.hub.fixtures.PostgresExtension;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.kiosk.KioskWiring;
import dev.smartbox.testbed.kiosk.RestorableSite;
import dev.smartbox.testbed.simulation.FaultyLink.Fate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One seed's run of a real hub and two real kiosks: random edits, faults and restores, and then a calm in which the
 * kiosks must come right by themselves. The seed fixes every choice but the order within a rush of edits.
 */
final class SimulatedHistory implements AutoCloseable {
    private static final int STEPS = 70;

    /** What can happen, and how often beside the others. */
    private enum Step {
        EDIT(20),
        SYNC(27),
        SWIPE(11),
        RECORD(8),
        UPLOAD(15),
        REARRANGE(16),
        QUALIFY(10),
        REQUIRE(10),
        COMMAND(6),
        END_DATE(5),
        RUSH(2),
        CHANGE_ERGOFLOW(2),
        STRAGGLERS(3),
        OUTAGE(4),
        REBUILD(2),
        REBOOT(2),
        RESTART_HUB(1),
        BACK_UP(3),
        RESTORE(4);

        private final int weight;

        Step(int weight) {
            this.weight = weight;
        }
    }

    private static final List<Step> DECK = Stream.of(Step.values())
            .flatMap(step -> Collections.nCopies(step.weight, step).stream())
            .toList();

    private final Random random;
    private final Consumer<String> log;
    private final RestorableSite disks;
    private final TestSite site;
    private final List<WatchedKiosk> kiosks = new ArrayList<>();
    private final Set<WatchedKiosk> cutOff = new HashSet<>();
    private Office office;
    private ControlRoom controlRoom;

    /** Every third seed runs on PostgreSQL. */
    SimulatedHistory(long seed, PostgresExtension postgres, Consumer<String> log) {
        // Neighbouring seeds would otherwise begin alike.
        this.random = new Random(new Random(seed).nextLong());
        this.log = log;
        disks = new RestorableSite(
                seed % 3 == 0 ? postgres : null,
                Map.of("SMARTBOX_FEED_PAGE_ROWS", String.valueOf(1 + random.nextInt(8))));
        site = disks.site;
    }

    void run() {
        office = new Office(disks, log);
        controlRoom = new ControlRoom(site, office, log);
        kiosks.add(new WatchedKiosk("A", site, office));
        kiosks.add(new WatchedKiosk("B", site, office));
        office.safety.train(random);
        controlRoom.requireOne(kiosks.getFirst().machine.id);
        office.backUp();

        for (int step = 0; step < STEPS; step++) {
            take(Office.any(DECK, random), Office.any(kiosks, random));
            office.noteWhomTheRuleAdmits(kiosks.get(step % kiosks.size()).machine.id);
            for (WatchedKiosk kiosk : kiosks) {
                kiosk.machine.pass(Duration.ofSeconds(1));
                kiosk.checkEveryDecision();
                kiosk.checkNoCardIsRevived();
            }
        }

        log.accept("calm");
        kiosks.forEach(WatchedKiosk::settle);
        FeedFollower hub = site.newKiosk("Witness");
        for (WatchedKiosk kiosk : kiosks) {
            kiosk.link.deliverStragglers();
            kiosk.settle();
            kiosk.swipe(anyCard());
            kiosk.settle();
            kiosk.checkNoCardIsRevived();
            kiosk.checkEveryDecision();
            kiosk.checkCacheEquals(hub);
            kiosk.checkEventsAreOn(site.admin());
            kiosk.checkRecordsAreOn(site.admin());
        }
        office.checkTheAccessReports();
    }

    private void take(Step step, WatchedKiosk kiosk) {
        log.accept(step + " " + kiosk.name);
        switch (step) {
            case EDIT -> office.edit(random);
            case SYNC -> IntStream.range(0, 1 + random.nextInt(4)).forEach(page -> sync(kiosk));
            case SWIPE -> kiosk.swipe(anyCard());
            case RECORD -> kiosk.record(anyCard(), random);
            case UPLOAD -> kiosk.upload(fate(kiosk), meanwhile(kiosk));
            case REARRANGE -> controlRoom.rearrange(kiosk.machine.id, random);
            case COMMAND -> command(kiosk);
            case END_DATE -> office.changeEnd(random);
            case QUALIFY -> office.safety.change(random);
            case REQUIRE -> controlRoom.changeRequirements(kiosk.machine.id, random);
            case RUSH -> rush(kiosk);
            case CHANGE_ERGOFLOW -> office.changeErgoFlow(random);
            case STRAGGLERS -> kiosk.link.deliverStragglers();
            case OUTAGE -> beginOrEndOutage(kiosk);
            case REBUILD -> kiosk.machine.kiosk().feed().askForRebuild();
            case REBOOT -> kiosk.machine.reboot(Instant.EPOCH);
            case RESTART_HUB -> site.restart(() -> {});
            case BACK_UP -> office.backUp();
            case RESTORE -> restore();
        }
    }

    /** A restore takes some minutes, so every "open" command expires meanwhile. */
    private void restore() {
        Duration taken = Duration.ofMinutes(10);
        site.clock.advance(taken);
        kiosks.forEach(each -> each.machine.pass(taken));
        office.restore(random);
    }

    private Truth.Card anyCard() {
        return Office.any(
                office.everyCard().stream()
                        .sorted(Comparator.comparing(Truth.Card::number))
                        .toList(),
                random);
    }

    private void sync(WatchedKiosk kiosk) {
        kiosk.sync(fate(kiosk), meanwhile(kiosk));
        kiosk.runCommands(fate(kiosk), site.admin());
        kiosks.forEach(WatchedKiosk::checkNoCardIsRevived);
    }

    /** The command may wait for a later page, and a lockdown or a backup may come between its offer and its permit. */
    private void command(WatchedKiosk kiosk) {
        controlRoom.sendOpen(kiosk.machine.id);
        if (random.nextInt(3) > 0) {
            kiosk.sync(fate(kiosk), () -> {});
            kiosk.checkNoCardIsRevived();
            switch (random.nextInt(4)) {
                case 0 -> controlRoom.rearrange(kiosk.machine.id, random);
                case 1 -> office.backUp();
                default -> {}
            }
            kiosk.runCommands(fate(kiosk), site.admin());
        }
    }

    private Fate fate(WatchedKiosk kiosk) {
        Fate fate = random.nextInt(3) > 0 ? Fate.ARRIVES : Office.any(List.of(Fate.values()), random);
        return cutOff.contains(kiosk) ? Fate.REQUEST_LOST : fate;
    }

    /** While a reply is on its way an admin may change something, and the kiosk may ask again and be answered first. */
    private Runnable meanwhile(WatchedKiosk kiosk) {
        int choice = random.nextInt(12);
        Random own = new Random(random.nextLong());
        return () -> {
            if (choice < 2) {
                office.edit(own);
                kiosks.forEach(WatchedKiosk::checkNoCardIsRevived);
            }
            if (choice == 1) {
                log.accept("a later request overtakes the reply");
                kiosk.sync(Fate.ARRIVES, () -> {});
                kiosk.checkNoCardIsRevived();
            }
        };
    }

    /** A kiosk reads the feed while many admins write it. None of its digests may fail for that. */
    private void rush(WatchedKiosk watched) {
        watched.settle();
        watched.checkNoCardIsRevived();
        KioskWiring kiosk = watched.machine.kiosk();

        CompletableFuture<Void> edits = office.editEveryoneAtOnce(random);
        boolean doubted = false;
        while (!edits.isDone()) {
            kiosk.feed().syncOnce();
            doubted |= kiosk.status().rebuilding();
        }
        edits.join();
        watched.settle();

        assertThat(doubted).as("a digest failed with no restore").isFalse();
    }

    /** An outage lasts for days. */
    private void beginOrEndOutage(WatchedKiosk kiosk) {
        if (!cutOff.remove(kiosk)) {
            cutOff.add(kiosk);
        }
        Duration days = Duration.ofDays(1 + random.nextInt(3));
        site.clock.advance(days);
        site.signIn();
        kiosks.forEach(each -> each.machine.pass(days));
        office.awaitEnds();
    }

    @Override
    public void close() {
        kiosks.forEach(WatchedKiosk::close);
        disks.close();
    }
}
