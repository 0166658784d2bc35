package dev.smartbox.kiosk;

import dev.smartbox.hardware.reader.ReaderSpec;
import dev.smartbox.kiosk.link.DataKeySender;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.link.HubLink;
import dev.smartbox.kiosk.maintenance.KioskServices;
import dev.smartbox.kiosk.screen.DemoCard;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.DeviceKeys;
import dev.smartbox.kiosk.store.FolderLocked;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.kiosk.update.UpdateSettings;
import dev.smartbox.program.Program;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kiosk run}. */
@Command(name = "run", description = "Runs the kiosk, and prints one JSON line for each decision.")
final class RunCommand implements Callable<Integer> {
    private static final Logger LOG = Logger.getLogger(RunCommand.class.getName());

    @Spec
    @Nullable
    CommandSpec command;

    @Mixin
    KioskDataOption data = new KioskDataOption();

    @Option(
            names = "--reader",
            paramLabel = "SPEC",
            description = "stdin, serial:DEVICE?protocol=P, wiegand:D0,D1 or keyboard:DEVICE. May be repeated.")
    List<String> readers = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The screen's port on 127.0.0.1; 0 picks a free one.")
    @Nullable
    Integer port;

    @Option(names = "--sync-interval", paramLabel = "SECONDS", description = "The time between syncs.")
    @Nullable
    Integer syncSeconds;

    @Option(
            names = "--join-file",
            paramLabel = "FILE",
            defaultValue = "${env:SMARTBOX_JOIN_FILE}",
            description =
                    "smartbox-join.toml from the hub's panel. A kiosk that is not enrolled asks that hub to join.")
    @Nullable
    Path joinFile;

    private final DeviceKeys device = DeviceKeys.ofThisProcess();
    private final boolean underSystemd = System.getenv("NOTIFY_SOCKET") != null;

    @Override
    public Integer call() throws InterruptedException {
        LocalSettings settings = settings();
        List<DemoCard> demoCards = DemoCard.parse(System.getenv().getOrDefault("SMARTBOX_DEMO_CARDS", ""));
        Thread.setDefaultUncaughtExceptionHandler(RunCommand::giveUp);

        Watchdog watchdog = Watchdog.ofThisProcess();
        watchdog.starting();
        KioskWiring kiosk = openOrWait(settings, watchdog);
        kiosk.services().rejoin().useKeyIn(joinFile);
        kiosk.start(demoCards);
        watchdog.readyWhile(kiosk.services().swipes()::answers);
        kiosk.commands().onRestart(() -> System.exit(0));
        if (underSystemd) {
            KioskServices services = kiosk.services();
            new KeyWatch(
                            services.folder(),
                            services.connection()::sendNewKey,
                            () -> services.feed().offlineBecause().isEmpty()
                                    && services.updates().allowsNewKey(),
                            () -> System.exit(0))
                    .start();
        }
        Program.serveUntilStopped(kiosk);
        return 0;
    }

    private KioskWiring openOrWait(LocalSettings settings, Watchdog watchdog) throws InterruptedException {
        if (!MembershipFile.mayExistIn(data.path)) {
            return openOnceEnrolled(settings, watchdog, null);
        }
        try {
            return open(settings);
        } catch (FolderLocked locked) {
            return openOnceEnrolled(settings, watchdog, locked);
        } catch (MembershipFile.Damaged damaged) {
            LOG.warning(damaged.getMessage());
            return openOnceEnrolled(settings, watchdog, null);
        }
    }

    /** The waiting screen stays until the kiosk is ready to take over its port. */
    private KioskWiring openOnceEnrolled(LocalSettings settings, Watchdog watchdog, @Nullable FolderLocked locked)
            throws InterruptedException {
        try (WaitingKiosk waiting =
                new WaitingKiosk(data.path, device, locked, joinFile, settings, SystemClocks.real())) {
            int screenPort = waiting.start();
            watchdog.readyWhile(waiting::isAlive);
            waiting.awaitEnrollment();
            watchdog.starting();
            return open(settings().withPort(screenPort));
        }
    }

    private KioskWiring open(LocalSettings settings) {
        if (!underSystemd
                && device.hasSource()
                && !UpdateSettings.of(System.getenv()).hasOpenTrial()) {
            raiseProtection();
        }
        // Not System.in, whose buffer would hide the lines that are waiting.
        InputStream stdin = new FileInputStream(FileDescriptor.in);
        PrintWriter out = UsageErrors.out(command);
        return new KioskWiring(data.path, device, settings, SystemClocks.real(), HttpLink::new, stdin, out::println);
    }

    /** Nothing would start the kiosk again for a {@link KeyWatch}, so it looks for a better key before it opens. */
    private void raiseProtection() {
        MembershipFile.requireIn(data.path);
        try (DataFolder folder = DataFolder.claim(data.path, device)) {
            Membership membership = new MembershipFile(folder).read();
            folder.keyRing().raise(keys -> {
                KioskClock clock = new KioskClock(folder, SystemClocks.real(), false);
                try (HubLink link = new HttpLink(membership, clock::certificateTimes)) {
                    DataKeySender.sendNew(keys, link);
                }
            });
        }
    }

    private LocalSettings settings() {
        LocalSettings fromFile = new SettingsFile(data.path).read();
        return UsageErrors.checked(command, () -> withFlags(fromFile));
    }

    private LocalSettings withFlags(LocalSettings fromFile) {
        LocalSettings settings = fromFile;
        if (!readers.isEmpty()) {
            settings = settings.withReaderFlags(
                    readers.stream().map(ReaderSpec::parse).toList());
        }
        if (port != null) {
            settings = settings.withPort(UsageErrors.within("--port", port, 0, LocalSettings.MAX_PORT));
        }
        if (syncSeconds != null) {
            int seconds = UsageErrors.within("--sync-interval", syncSeconds, 1, LocalSettings.MAX_SYNC_SECONDS);
            settings = settings.withSyncInterval(Duration.ofSeconds(seconds));
        }
        return settings;
    }

    /**
     * After an error in one thread, the kiosk would keep running without working. So it exits, and systemd starts it
     * again.
     */
    private static void giveUp(Thread thread, Throwable failure) {
        LOG.log(Level.SEVERE, "The " + thread.getName() + " thread failed", failure);
        if (failure instanceof Error) {
            Thread.ofPlatform().start(() -> System.exit(1));
        }
    }
}
