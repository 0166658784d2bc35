package dev.smartbox.kiosk.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.Protection;
import dev.smartbox.protocol.wire.Sha256;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Opens, makes and replaces a folder's keys. Each change is one write of the {@link KeyFile}, and no file is sealed with
 * a key that a later start could not find.
 */
public final class KeyRing {
    private static final Logger LOG = Logger.getLogger(KeyRing.class.getName());
    private static final String WRAPPED = "data key";
    private static final String REST = "other keys";
    private static final List<String> DATABASES = List.of("cache.mv.db", "journal.mv.db");

    private final Path folder;
    private final KeyFile file;
    private final DeviceKeys device;
    private volatile @Nullable Held held;
    private volatile @Nullable Message notRaised;
    private @Nullable DataKey raised;

    /**
     * @param renew the data key was once under a weaker device key, so it is to be replaced
     * @param saved false while the disk takes no key
     */
    private record Held(DeviceKey wrapper, FolderKeys keys, boolean renew, boolean saved) {}

    record Rest(@Nullable String former, boolean plainLeft, boolean renew) {
        FolderKeys with(DataKey current) {
            return new FolderKeys(current, former == null ? null : new DataKey(bytes(former)), plainLeft);
        }

        @Override
        public String toString() {
            return "Rest[hidden]";
        }
    }

    KeyRing(Path folder, DeviceKeys device) {
        this.folder = folder;
        this.device = device;
        file = new KeyFile(folder);
    }

    FolderKeys keys() {
        return held().keys();
    }

    Protection protection() {
        Held now = held();
        return now.keys().plainLeft() ? Protection.NONE : now.wrapper().protection();
    }

    /** Why the folder may be protected less well than this computer allows. */
    public Optional<Message> fault() {
        return Optional.ofNullable(notRaised)
                .or(device::problem)
                .map(problem -> Message.of("fault.device-key", problem));
    }

    /** Present if this computer cannot open the folder now. It makes no key. */
    public synchronized Optional<FolderLocked> lock() {
        try {
            held = held != null ? held : open().orElse(null);
            return Optional.empty();
        } catch (FolderLocked locked) {
            return Optional.of(locked);
        }
    }

    /** The key for the hub to keep: the current one, or the one that takes its place at the next start. */
    public synchronized DataKey newestKey() {
        return raised != null ? raised : keys().current();
    }

    /** The current key, once it is on the disk. */
    public synchronized DataKey savedKey() {
        Held now = held();
        if (!now.saved()) {
            held = save(now.wrapper(), now.keys(), false);
        }
        return now.keys().current();
    }

    synchronized void markSealed() {
        Held now = held();
        DataKey current = now.keys().current();
        EnrollmentSeal enrollment = EnrollmentSeal.in(folder);
        boolean enrollmentLeft =
                enrollment.token() != null || enrollment.isBy(now.keys().former());
        if (!now.keys().isSealed() && !enrollmentLeft) {
            held = save(now.wrapper(), new FolderKeys(current, null, false), now.renew());
            LOG.info("All files are sealed, with protection " + protection());
        }
    }

    /**
     * Stores a new data key if this computer has a better device key, and says whether it did. This object keeps its
     * keys, which stay good: the files are sealed again when the folder is next claimed.
     *
     * @param handToHub gets the new keys before anything depends on them, and stops the change with a {@link KioskFailure}
     */
    public synchronized boolean raise(Consumer<FolderKeys> handToHub) {
        Held now = held();
        if (now.keys().former() != null || !now.saved()) {
            return false;
        }
        notRaised = null;
        Optional<DeviceKey> better = device.betterThan(now.wrapper().protection())
                .or(() -> Optional.of(now.wrapper()).filter(same -> now.renew()));
        if (better.isEmpty()) {
            return false;
        }
        try {
            requireRoomForCopies();
            FolderKeys next = new FolderKeys(
                    DataKey.random(), now.keys().current(), now.keys().plainLeft());
            handToHub.accept(next);
            save(better.get(), next, false);
            raised = next.current();
            LOG.info("The files get a new key, with protection " + better.get().protection());
            return true;
        } catch (KioskFailure e) {
            notRaised = e.explanation();
            LOG.warning(Message.of("fault.device-key", e.explanation()).toString());
            return false;
        }
    }

    /** A file that waits to be sealed again cannot be written, so the change must not begin without room. */
    private void requireRoomForCopies() {
        long needed = DATABASES.stream()
                .mapToLong(name -> folder.resolve(name).toFile().length())
                .sum();
        if (folder.toFile().getUsableSpace() < 2 * needed) {
            throw new KioskFailure("file.not-written", folder, Message.of("os.disk-full"));
        }
    }

    /** Wraps the hub's copy of a locked folder's data key with this computer's best device key. */
    public synchronized void adopt(DataKey returned) {
        Optional<KeyFile.Content> before =
                file.read().filter(content -> content.keyId().equals(returned.id()));
        Rest rest = before.map(content -> rest(content, returned)).orElse(new Rest(null, false, true));
        DeviceKey wrapper = device.best();
        boolean raised = before.filter(content -> content.protection().compareTo(wrapper.protection()) < 0)
                .isPresent();
        held = save(wrapper, rest.with(returned), rest.renew() || raised);
    }

    /** Once the keys are open, no caller waits for the service or the disk. */
    private Held held() {
        Held now = held;
        return now != null ? now : openOrCreate();
    }

    private synchronized Held openOrCreate() {
        Held now = held != null ? held : open().orElseGet(this::create);
        held = now;
        return now;
    }

    /** Empty for a folder that never had a key. */
    private Optional<Held> open() {
        EnrollmentSeal enrollment = EnrollmentSeal.in(folder);
        KeyFile.Content content = file.read().orElse(null);
        if (content == null && enrollment.keyId() == null && !file.mayExist()) {
            return Optional.empty();
        }
        FolderLocked lost = new FolderLocked(Message.of("key.lost"), enrollment.keyId(), null);
        if (content == null) {
            throw lost;
        }
        Held opened = unwrap(content);
        if (enrollment.keyId() != null
                && !enrollment.isByAny(opened.keys())
                && !EnrollmentSeal.copyIn(folder).isByAny(opened.keys())) {
            throw lost;
        }
        file.repair(content);
        return Optional.of(opened);
    }

    private Held unwrap(KeyFile.Content content) {
        try {
            DeviceKey wrapper = device.open(content.protection(), content.label());
            DataKey current = new DataKey(wrapper.wrapping().open(WRAPPED, bytes(content.wrapped())));
            Rest rest = rest(content, current);
            return new Held(wrapper, rest.with(current), rest.renew(), true);
        } catch (KioskFailure noKey) {
            throw new FolderLocked(noKey.explanation(), content.keyId(), content.protection());
        } catch (StoreFailure otherKey) {
            String reason = content.protection() == Protection.EXTERNAL ? "key.other-file" : "key.other-computer";
            throw new FolderLocked(Message.of(reason), content.keyId(), content.protection());
        }
    }

    /**
     * A kiosk of an earlier release must also start on a disk that takes no key. Its journal's reserve can be written
     * even then. So it uses a key that comes from its plain token, which each later start finds again.
     */
    private Held create() {
        String token = EnrollmentSeal.in(folder).token();
        DataKey fromToken = token == null ? null : new DataKey(Sha256.of("data key " + token));
        boolean plainLeft = token != null || DATABASES.stream().anyMatch(name -> Files.exists(folder.resolve(name)));
        try {
            return save(device.best(), new FolderKeys(DataKey.random(), fromToken, plainLeft), false);
        } catch (KioskFailure notWritten) {
            if (fromToken == null || file.mayExist()) {
                throw notWritten;
            }
            LOG.warning("The files stay plain for now. " + notWritten.getMessage());
            return new Held(DeviceKeys.unprotected(), new FolderKeys(fromToken, null, true), false, false);
        }
    }

    private Held save(DeviceKey wrapper, FolderKeys keys, boolean renew) {
        DataKey current = keys.current();
        Rest rest = new Rest(keys.former() == null ? null : text(keys.former().secret()), keys.plainLeft(), renew);
        file.write(new KeyFile.Content(
                file.read().map(KeyFile.Content::serial).orElse(0L) + 1,
                wrapper.protection(),
                wrapper.label(),
                current.id(),
                text(wrapper.wrapping().seal(WRAPPED, current.secret())),
                text(current.seal(REST, Json.write(rest).getBytes(UTF_8)))));
        return new Held(wrapper, keys, renew, true);
    }

    private static Rest rest(KeyFile.Content content, DataKey current) {
        return Json.read(current.open(REST, bytes(content.rest())), Rest.class);
    }

    private static String text(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    private static byte[] bytes(String text) {
        return Base64.getDecoder().decode(text);
    }
}
