package dev.smartbox.kiosk;

import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.link.JoinAttempt;
import dev.smartbox.kiosk.link.JoinAttempt.Progress;
import dev.smartbox.kiosk.screen.WaitingScreen;
import dev.smartbox.kiosk.screen.WaitingStatus;
import dev.smartbox.kiosk.settings.ClearMembership;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.JoinSettings;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.kiosk.store.DeviceKeys;
import dev.smartbox.kiosk.store.FolderLocked;
import dev.smartbox.kiosk.time.CertificateTimes;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.program.Failure;
import dev.smartbox.program.Loop;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A kiosk until it is enrolled: by an admin who accepts its request, on its pad, or by {@code kiosk enroll}. It opens
 * neither cache nor journal, and holds the data folder only while it writes the membership or tries its key. A kiosk
 * whose folder is locked waits here too, and also starts when its key comes back.
 */
final class WaitingKiosk implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(WaitingKiosk.class.getName());
    private static final Duration LOOK_EVERY = Duration.ofMillis(500);
    private static final Duration TRY_KEY_EVERY = Duration.ofSeconds(5);
    private static final Duration FOR_FIRST_ANSWER = Duration.ofSeconds(3);
    private static final Duration LONGEST_STEP = Duration.ofMinutes(2);

    private final Path data;
    private final DeviceKeys device;
    private final @Nullable Path joinFile;
    private final Language language;
    private final Supplier<Duration> uptime;
    private final CertificateTimes times;
    private final WaitingScreen screen;
    private final Loop loop = new Loop("join", this::step);
    private final CountDownLatch asked = new CountDownLatch(1);
    private final CountDownLatch enrolled = new CountDownLatch(1);
    private volatile Duration lastStep;
    private Duration keyDue;
    private volatile @Nullable FolderLocked locked;
    private volatile @Nullable Asking asking;
    private volatile @Nullable Message problem;

    /** @param file null for a locked SD card */
    private record Asking(@Nullable JoinSettings file, JoinAttempt request) {}

    /** @param locked null for a kiosk that is not enrolled */
    WaitingKiosk(
            Path data,
            DeviceKeys device,
            @Nullable FolderLocked locked,
            @Nullable Path joinFile,
            LocalSettings settings,
            SystemClocks clocks) {
        this.data = data;
        this.device = device;
        this.locked = locked;
        this.joinFile = joinFile;
        language = settings.language();
        uptime = clocks.uptime();
        lastStep = uptime.get();
        keyDue = lastStep.plus(TRY_KEY_EVERY);
        try (DataFolder folder = DataFolder.claim(data, device)) {
            if (locked == null) {
                folder.requireWritable();
                new SettingsFile(folder.path()).createIfMissing();
            }
            times = new KioskClock(folder, clocks, false)::certificateTimes;
        }
        screen = new WaitingScreen(settings.port(), uptime, this::status, this::enrollWithCode);
    }

    /**
     * Returns the screen's port. It first waits a moment, so that the hub has the request before the screen shows the
     * code.
     */
    int start() throws InterruptedException {
        loop.start();
        if (!asked.await(FOR_FIRST_ANSWER.toMillis(), TimeUnit.MILLISECONDS)) {
            LOG.info("The hub has not answered yet");
        }
        int port = screen.start();
        FolderLocked lock = locked;
        String state = lock == null ? "This kiosk is not enrolled, and waits." : lock.getMessage() + " It waits.";
        LOG.info(state + " Its screen is at http://127.0.0.1:" + port);
        return port;
    }

    /** Returns when the kiosk is enrolled, and its folder is free. */
    void awaitEnrollment() throws InterruptedException {
        enrolled.await();
    }

    /** False if asking has hung, for longer than any request to the hub may take. */
    boolean isAlive() {
        return uptime.get().minus(lastStep).compareTo(LONGEST_STEP) < 0;
    }

    WaitingStatus status() {
        Asking present = asking;
        Progress progress =
                present == null ? new Progress(null, null) : present.request().progress();
        return WaitingStatus.of(
                problem == null ? progress : new Progress(progress.code(), problem),
                knownHub().map(HubAddress::url).orElse(null),
                locked,
                language);
    }

    private Duration step() {
        lastStep = uptime.get();
        try {
            // First, because an acceptance has ended the token that a returning key would bring back.
            if (enrolled.getCount() > 0) {
                Optional.ofNullable(locked).ifPresent(this::askAsLockedCard);
            }
            if (enrolled.getCount() > 0 && MembershipFile.mayExistIn(data) && isKeyDue()) {
                tryToOpen();
            }
            if (enrolled.getCount() > 0) {
                ask().ifPresent(membership -> enroll(() -> membership));
            }
            problem = null;
        } catch (Failure e) {
            if (!Message.from(e).equals(problem)) {
                LOG.warning(e.getMessage());
            }
            problem = Message.from(e);
        }
        asked.countDown();
        return LOOK_EVERY;
    }

    /** A TPM and the slow hash are not asked at every step. */
    private boolean isKeyDue() {
        return locked == null || uptime.get().compareTo(keyDue) >= 0;
    }

    /** Ends the wait if {@code kiosk enroll} has written a membership, or the key has come back. */
    private synchronized void tryToOpen() {
        try (DataFolder folder = DataFolder.claim(data, device)) {
            FolderLocked now = folder.keyRing().lock().orElse(null);
            keyDue = uptime.get().plus(TRY_KEY_EVERY);
            if (now != null) {
                locked = now;
                return;
            }
            new MembershipFile(folder).read();
        } catch (MembershipFile.Damaged needsNewEnrollment) {
            locked = null;
            return;
        }
        enrolled.countDown();
    }

    /** The file is read each time, so a corrected one needs no restart. Another file gets another secret. */
    private Optional<Membership> ask() {
        if (joinFile == null || locked != null) {
            return Optional.empty();
        }
        JoinSettings file = JoinSettings.read(joinFile);
        Asking present = asking;
        if (present == null || !file.equals(present.file())) {
            stopAsking();
            present = new Asking(file, JoinAttempt.with(file, times, uptime));
            asking = present;
        }
        return present.request().askIfDue();
    }

    /** An SD card that no longer knows its hub or its key's id cannot ask, and only waits for its key. */
    private void askAsLockedCard(FolderLocked lock) {
        Asking present = asking;
        if (present == null || present.file() != null) {
            ClearMembership known = MembershipFile.clearPartIn(data).orElse(null);
            if (known == null || known.keysThatOpen(lock).isEmpty()) {
                return;
            }
            stopAsking();
            present = new Asking(null, JoinAttempt.ofLockedCard(known, lock, times, uptime));
            asking = present;
        }
        JoinAttempt request = present.request();
        request.askIfDue()
                .ifPresent(membership -> request.returnedKey()
                        .ifPresentOrElse(key -> enrollAsSameKiosk(membership, key), () -> enroll(() -> membership)));
    }

    /** The pad leads only to the kiosk's own hub or its join file's, so that a passer-by cannot choose another. */
    private void enrollWithCode(String url, String code) {
        HubAddress hub = knownHub().orElseGet(() -> KioskFailure.checked(() -> new HubAddress(url, null, false)));
        enroll(() -> HttpLink.enroll(hub, code, times));
    }

    private Optional<HubAddress> knownHub() {
        return MembershipFile.clearPartIn(data)
                .map(ClearMembership::hub)
                .or(() -> Optional.ofNullable(asking).map(Asking::file).map(JoinSettings::hub));
    }

    /** As a new kiosk. The files of a locked folder are moved aside. */
    private void enroll(Supplier<Membership> enrolling) {
        store(file -> file.writeAfresh(enrolling.get()));
    }

    /** As the kiosk that the locked folder belongs to, with the data key that the hub has returned. */
    void enrollAsSameKiosk(Membership membership, DataKey returned) {
        store(file -> file.writeAndUnlock(membership, returned));
    }

    /**
     * The first enrollment stays, but a locked kiosk takes the new one, since the hub may have ended its old token. The
     * claim fails while {@code kiosk enroll} still has the folder.
     */
    private synchronized void store(Consumer<MembershipFile> writing) {
        if (enrolled.getCount() == 0) {
            return;
        }
        device.requireSiteFile();
        try (DataFolder folder = DataFolder.claim(data, device)) {
            folder.requireWritable();
            MembershipFile file = new MembershipFile(folder);
            if (locked != null || file.find().isEmpty()) {
                writing.accept(file);
            }
        }
        enrolled.countDown();
    }

    private void stopAsking() {
        Optional.ofNullable(asking).ifPresent(present -> present.request().close());
    }

    @Override
    public void close() {
        stopAsking();
        loop.close();
        screen.close();
    }
}
