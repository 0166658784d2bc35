package dev.smartbox.testbed.kiosk;

import dev.smartbox.kiosk.KioskWiring;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.maintenance.KioskStatus;
import dev.smartbox.kiosk.screen.DemoCard;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.kiosk.swipe.SwipeResult;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.rig.Loopback;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;

/** The whole kiosk in this JVM, so that a test can let days pass and reboot its machine. */
final class LocalKiosk implements AutoCloseable {
    private final Path data;
    private final int port = Loopback.freePort();
    private final List<DemoCard> demoCards;
    private volatile Duration passed = Duration.ZERO;
    private int boots;
    private boolean readersByFlag;
    private KioskWiring kiosk;
    private URI address;

    LocalKiosk(Path data, List<DemoCard> demoCards) {
        this.data = data;
        this.demoCards = demoCards;
        start();
    }

    void start() {
        SystemClocks clocks =
                new SystemClocks(InstantSource.system(), () -> passed.plusNanos(System.nanoTime()), "boot " + boots);
        LocalSettings saved = new SettingsFile(data).read().withPort(port);
        kiosk = KioskWiring.open(
                data, readersByFlag ? saved.withReaderFlags(saved.readers()) : saved, clocks, HttpLink::new);
        address = kiosk.start(demoCards);
    }

    void reboot() {
        close();
        boots++;
        start();
    }

    void restartWithReaderFlags() {
        close();
        readersByFlag = true;
        start();
    }

    void pass(Duration time) {
        passed = passed.plus(time);
    }

    void sync() {
        kiosk.feed().catchUp();
    }

    SwipeResult swipe(String number) {
        return kiosk.swipe(number);
    }

    SwipeResult enterPin(String pin) {
        return kiosk.enterPin(pin);
    }

    KioskStatus status() {
        return kiosk.status();
    }

    URI url() {
        return address;
    }

    @Override
    public void close() {
        kiosk.close();
    }
}
