package dev.smartbox.testbed.kiosk;

import dev.smartbox.kiosk.KioskWiring;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.link.HubLink;
import dev.smartbox.kiosk.link.JournalUploader;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.rig.Folders;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;

/** The real kiosk in this JVM, on real files and real HTTP. It does nothing by itself, and its uptime stands still. */
public final class TestKiosk implements AutoCloseable {
    public final Path data = Folders.temporary("kiosk");
    public final String id;
    private final UnaryOperator<HubLink> wrap;
    private volatile Instant wall = Instant.EPOCH;
    private volatile Duration uptime = Duration.ZERO;
    private int boots;
    private KioskWiring kiosk;

    public TestKiosk(HubClient admin) {
        this(admin, admin.url(), link -> link);
    }

    /** A kiosk that reaches its hub at {@code address}, through whatever {@code wrap} puts around its link. */
    public TestKiosk(HubClient admin, URI address, UnaryOperator<HubLink> wrap) {
        HubClient.NewKiosk added = admin.addKiosk("Gate");
        this.id = added.id();
        this.wrap = wrap;
        KioskWiring.enroll(data, new HubAddress(address.toString(), null, false), added.enrollmentCode(), clocks());
        open();
    }

    private SystemClocks clocks() {
        return new SystemClocks(() -> wall, () -> uptime, "boot " + boots);
    }

    private void open() {
        kiosk = KioskWiring.open(
                data, LocalSettings.DEFAULT, clocks(), (member, times) -> wrap.apply(new HttpLink(member, times)));
    }

    public KioskWiring kiosk() {
        return kiosk;
    }

    public void pass(Duration time) {
        uptime = uptime.plus(time);
        wall = wall.plus(time);
    }

    public void reboot(Instant wallAfterwards) {
        kiosk.close();
        boots++;
        uptime = Duration.ZERO;
        wall = wallAfterwards;
        open();
    }

    /** Does what the kiosk's loops do, until the cache is caught up and no event waits. */
    public void settle() {
        Wait.until("the kiosk had settled", () -> {
            FeedFetcher.Result result = kiosk.feed().catchUp();
            if (result == FeedFetcher.Result.IN_DOUBT) {
                pass(Duration.ofMinutes(30));
            }
            return result == FeedFetcher.Result.CAUGHT_UP && kiosk.uploads().uploadAll() == JournalUploader.Result.DONE;
        });
    }

    public boolean admits(SimulatedEmployee employee) {
        return kiosk.swipe(employee.number()).granted();
    }

    /** The ids of the events in the journal. */
    public List<String> journalled() {
        return kiosk.services().journal().recent(Integer.MAX_VALUE).stream()
                .map(event -> event.id().toString())
                .toList();
    }

    /** The ids of this kiosk's events on the hub. */
    public List<String> eventsOn(HubClient admin) {
        return admin.all("/events?machineId=" + id).stream()
                .map(event -> event.get("id").asText())
                .toList();
    }

    @Override
    public void close() {
        kiosk.close();
        Folders.delete(data);
    }
}
