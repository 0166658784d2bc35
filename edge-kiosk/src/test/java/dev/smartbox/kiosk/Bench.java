package dev.smartbox.kiosk;

import dev.smartbox.hardware.output.OutputSettings;
import dev.smartbox.kiosk.link.Feed;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.settings.Settings;
import dev.smartbox.kiosk.swipe.Outcome;
import dev.smartbox.kiosk.time.Machine;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A real kiosk on real files, with a hub in memory and clocks that move only when told to. */
final class Bench implements AutoCloseable {
    static final Instant START = Instant.parse("2026-01-05T08:00:00Z");
    static final HubAddress NOWHERE = new HubAddress("http://127.0.0.1:1", null, false);

    final Path data;
    volatile Instant hubTime = START;
    volatile Instant wall = START;
    final FakeHub hub = new FakeHub(() -> hubTime);
    Kiosk kiosk;

    private final Settings settings;
    private volatile Duration uptime = Duration.ofSeconds(30);
    private int boots;

    Bench(Path data) {
        this(data, false);
    }

    Bench(Path data, boolean battery) {
        this.data = data;
        settings = new Settings(List.of(), false, 0, Duration.ofSeconds(1), "en", battery, OutputSettings.NONE);
        new MembershipFile(data).write(new Membership(NOWHERE, FakeHub.SITE, FakeHub.MACHINE, "token", false));
        kiosk = open();
    }

    private Kiosk open() {
        return Kiosk.open(
                data, settings, new Machine(() -> wall, () -> uptime, "boot " + boots), (member, times) -> hub);
    }

    void pass(Duration time) {
        hubTime = hubTime.plus(time);
        wall = wall.plus(time);
        uptime = uptime.plus(time);
    }

    Feed.Result sync() {
        return kiosk.feed().catchUp();
    }

    void restart() {
        restart(() -> {});
    }

    void restart(Runnable whileStopped) {
        kiosk.close();
        whileStopped.run();
        kiosk = open();
    }

    void reboot(Instant wallAfterwards) {
        restart(() -> {
            boots++;
            uptime = Duration.ofSeconds(30);
            wall = wallAfterwards;
        });
    }

    /** "GRANTED", or the reason. */
    String swipe(String number) {
        return inAWord(kiosk.swipe(number));
    }

    String pin(String digits) {
        return inAWord(kiosk.enterPin(digits));
    }

    private static String inAWord(Outcome outcome) {
        return outcome.granted() ? "GRANTED" : outcome.reason().name();
    }

    @Override
    public void close() {
        kiosk.close();
    }
}
