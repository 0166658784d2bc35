package dev.smartbox.kiosk;

import dev.smartbox.hardware.output.Outputs;
import dev.smartbox.kiosk.browser.ScreenRecovery;
import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.cache.FeedSettings;
import dev.smartbox.kiosk.devices.KioskDevices;
import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.link.CommandInbox;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.FeedLoop;
import dev.smartbox.kiosk.link.HostName;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.link.HubConnection;
import dev.smartbox.kiosk.link.HubDownloads;
import dev.smartbox.kiosk.link.HubLink;
import dev.smartbox.kiosk.link.JournalUploader;
import dev.smartbox.kiosk.link.NoteFile;
import dev.smartbox.kiosk.link.RejoinLoop;
import dev.smartbox.kiosk.link.UploadLoop;
import dev.smartbox.kiosk.maintenance.KioskServices;
import dev.smartbox.kiosk.maintenance.KioskStatus;
import dev.smartbox.kiosk.maintenance.Maintenance;
import dev.smartbox.kiosk.maintenance.MenuLock;
import dev.smartbox.kiosk.maintenance.RemoteCommands;
import dev.smartbox.kiosk.screen.DemoCard;
import dev.smartbox.kiosk.screen.Screen;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.kiosk.signin.SignInServices;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.DeviceKeys;
import dev.smartbox.kiosk.swipe.ApplicationWatch;
import dev.smartbox.kiosk.swipe.Readers;
import dev.smartbox.kiosk.swipe.ResultPrinter;
import dev.smartbox.kiosk.swipe.SwipeDecider;
import dev.smartbox.kiosk.swipe.SwipeResult;
import dev.smartbox.kiosk.swipe.Swipes;
import dev.smartbox.kiosk.terminal.MenuSocket;
import dev.smartbox.kiosk.time.CertificateTimes;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.kiosk.update.KioskUpdates;
import dev.smartbox.kiosk.update.KioskUse;
import dev.smartbox.kiosk.update.UpdateSettings;
import dev.smartbox.program.Failure;
import dev.smartbox.program.PrivateFiles;
import dev.smartbox.program.RecentLog;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.wire.CommandResult;
import dev.smartbox.protocol.wire.KioskSettings;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Logger;

/**
 * The one place where a kiosk's objects are made and connected. An open kiosk decides swipes, but does nothing by itself
 * until {@link #start} is called. So a test, or the menu of a stopped kiosk, can run each step when it chooses.
 */
public final class KioskWiring implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KioskWiring.class.getName());

    private final Teardown closing = new Teardown();
    private final KioskServices services;
    private final Maintenance maintenance;
    private final CommandInbox commands;

    /** Makes the link to the hub. */
    public interface Links {
        /** The link checks the hub's certificate by the given times. */
        HubLink to(Membership membership, CertificateTimes times);
    }

    /** Opens an enrolled kiosk's folder, checks its files, and holds it until closed. */
    public static KioskWiring open(Path data, LocalSettings settings, SystemClocks clocks, Links links) {
        return open(data, DeviceKeys.ofThisProcess(), settings, clocks, links);
    }

    static KioskWiring open(Path data, DeviceKeys device, LocalSettings settings, SystemClocks clocks, Links links) {
        KioskWiring kiosk =
                new KioskWiring(data, device, settings, clocks, links, InputStream.nullInputStream(), line -> {});
        new FileChecks(kiosk.services).finish();
        return kiosk;
    }

    /** Joins a hub. A kiosk that was enrolled before keeps its waiting events. */
    public static Membership enroll(Path data, HubAddress hub, String code, SystemClocks clocks) {
        return enroll(data, hub, code, clocks, false);
    }

    /** @param afresh whether the files of a locked folder may be moved aside. Otherwise such a folder is refused */
    static Membership enroll(Path data, HubAddress hub, String code, SystemClocks clocks, boolean afresh) {
        DeviceKeys device = DeviceKeys.ofThisProcess();
        device.requireSiteFile();
        try (DataFolder folder = DataFolder.claim(data, device)) {
            folder.requireWritable();
            folder.keyRing().lock().filter(locked -> !afresh).ifPresent(locked -> {
                throw new Failure(
                        locked.getMessage() + " Bring the key back, or add --afresh to start with empty files.");
            });
            new SettingsFile(folder.path()).createIfMissing();
            // Someone is at a shell, and can set a wrong clock. So the certificate's own start is not tried.
            KioskClock clock = new KioskClock(folder, clocks, false);
            Membership membership = HttpLink.enroll(hub, code, start -> clock.plausibleTimes());
            new MembershipFile(folder).writeAfresh(membership);
            return membership;
        }
    }

    KioskWiring(
            Path data,
            DeviceKeys device,
            LocalSettings settings,
            SystemClocks clocks,
            Links links,
            InputStream stdin,
            Consumer<String> stdout) {
        MembershipFile.requireIn(data);
        try {
            RecentLog log = new RecentLog(CommandResult.MAX_LINES, CommandResult.MAX_LINE_LENGTH);
            closing.push(log::close);
            DataFolder folder = DataFolder.claim(data, device);
            closing.push(folder::close);
            MembershipFile membership = new MembershipFile(folder);
            // A locked folder is refused before any other file is opened.
            membership.read();
            PrivateFiles.deleteDrafts(folder.path());
            Outputs outputs = Outputs.open(KioskDevices.firstOutputs(folder, settings));
            closing.push(outputs::close);
            KioskClock clock = new KioskClock(folder, clocks, settings.clockBattery());
            closing.push(clock::save);
            Cache cache = new Cache(folder);
            closing.push(cache::close);
            Journal journal = new Journal(folder);
            closing.push(journal::close);
            HubConnection connection =
                    new HubConnection(membership, cache, member -> links.to(member, clock::certificateTimes));
            closing.push(connection::close);
            ResultPrinter printer = new ResultPrinter(stdout);
            closing.push(printer::close);
            Swipes swipes = new Swipes(new SwipeDecider(cache, journal, clock, connection::membership), outputs);
            closing.push(swipes::close);
            SignInServices signIn = new SignInServices(folder, cache, journal, clock, clocks, connection::membership);
            closing.push(signIn::close);
            // First, so that nobody hears of a decision while the sign-in before it still holds.
            swipes.listen(signIn.current()::decided);
            ScreenRecovery recovery = new ScreenRecovery(signIn.current()::repeatLastDecision, clocks.uptime());
            swipes.listen(result -> recovery.swiped());
            swipes.listen(printer::add);
            Readers readers = new Readers(swipes, stdin, clocks.uptime());
            closing.push(readers::close);
            Supplier<Optional<KioskSettings>> fromHub =
                    () -> cache.feedSettings().map(FeedSettings::kiosk);
            KioskDevices devices = new KioskDevices(
                    settings,
                    folder,
                    readers,
                    outputs,
                    () -> fromHub.get().map(KioskSettings::devices),
                    clocks.uptime());
            ApplicationWatch application =
                    new ApplicationWatch(() -> fromHub.get().map(KioskSettings::application));

            FeedFetcher feed = new FeedFetcher(connection, cache, journal, new NoteFile(folder), clock);
            JournalUploader uploads = new JournalUploader(connection, journal, clock, folder.keyRing()::newestKey);
            KioskUpdates updates = new KioskUpdates(
                    UpdateSettings.of(System.getenv()),
                    journal,
                    cache,
                    folder::keys,
                    new HubDownloads(connection::membership, clock::certificateTimes),
                    new KioskUse(swipes, signIn.current(), readers, outputs, clocks.uptime()),
                    clocks.uptime());
            closing.push(updates::close);
            services = new KioskServices(
                    settings,
                    folder,
                    clock,
                    cache,
                    journal,
                    outputs,
                    swipes,
                    printer,
                    readers,
                    devices,
                    application,
                    connection,
                    feed,
                    uploads,
                    updates,
                    new RejoinLoop(connection, feed, clock::certificateTimes, clocks.uptime()),
                    recovery,
                    signIn);
            maintenance = new Maintenance(services);
            commands = new CommandInbox(connection, feed, clocks.uptime(), new RemoteCommands(services, log)::run);
            services.applyRelayTime();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /**
     * Starts the readers, the loops, the screen and the menu's socket. If that fails, the kiosk is closed.
     *
     * @param demoCards the cards that the screen offers to click; none outside the demo
     * @return the screen's address
     */
    public URI start(List<DemoCard> demoCards) {
        try {
            URI address = URI.create("http://127.0.0.1:" + startAndGetPort(demoCards));
            LOG.info("The kiosk's screen is at " + address);
            if (services.readers().specs().isEmpty()) {
                LOG.warning("No reader is set: choose one under \"Reader set-up\" in 'kiosk menu', or give --reader");
            }
            return address;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private int startAndGetPort(List<DemoCard> demoCards) {
        closing.push(services.devices()::close);
        services.devices().start();

        Duration interval = services.settings().syncInterval();
        UploadLoop uploads = new UploadLoop(
                services.uploads(),
                services.feed(),
                services.journal(),
                services.clock(),
                () -> status().report()
                        .with(services.signIn().publicKeyIfReady())
                        .from(HostName.read()),
                interval);
        FeedLoop feed = new FeedLoop(services.feed(), interval, result -> {
            services.applyRelayTime();
            services.devices().wake();
            services.signIn().feedChanged();
            if (result != FeedFetcher.Result.MORE) {
                uploads.wake();
            }
            // A thread for each command, so that "open" never waits for a rebuild.
            commands.serve(
                    command -> Thread.ofPlatform().name("command").daemon().start(command));
            services.swipes().giveWay();
        });
        Screen screen = new Screen(services, maintenance, new MenuLock(services, maintenance), demoCards);
        MenuSocket menu = new MenuSocket(services.folder().path(), maintenance);
        services.swipes().listen(result -> uploads.wake());

        // The connection closes before the upload loop. That ends a running upload, so the loop stops at once.
        List.<Runnable>of(
                        uploads::close,
                        services.connection()::close,
                        feed::close,
                        services.rejoin()::close,
                        menu::close,
                        screen::close,
                        services.application()::close,
                        services.devices()::close,
                        services.readers()::close)
                .forEach(closing::push);

        menu.start();
        // Someone who waits at the reader goes before the network and the screen, which take every core.
        services.swipes().giveWay();
        services.application().start();
        feed.start();
        uploads.start();
        services.updates().start();
        services.rejoin().start();
        services.signIn().start(uploads::wake);
        services.swipes().giveWay();
        screen.start();
        FileChecks checks = new FileChecks(services);
        closing.push(checks::close);
        checks.start();
        return screen.port();
    }

    /** Decides, journals and announces, as for a card at a reader. */
    public SwipeResult swipe(String number) {
        return services.swipes().card(CardNumber.parse(number));
    }

    public SwipeResult enterPin(String digits) {
        return services.swipes().pin(digits);
    }

    public FeedFetcher feed() {
        return services.feed();
    }

    public JournalUploader uploads() {
        return services.uploads();
    }

    public CommandInbox commands() {
        return commands;
    }

    public KioskStatus status() {
        return services.status();
    }

    public Maintenance maintenance() {
        return maintenance;
    }

    public KioskServices services() {
        return services;
    }

    @Override
    public void close() {
        closing.run();
    }
}
