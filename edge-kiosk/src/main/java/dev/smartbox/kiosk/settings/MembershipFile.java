package dev.smartbox.kiosk.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.kiosk.failure.KioskFiles;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.kiosk.store.EnrollmentSeal;
import dev.smartbox.kiosk.store.FolderKeys;
import dev.smartbox.kiosk.store.FolderLocked;
import dev.smartbox.kiosk.store.LockedFiles;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.BadJson;
import dev.smartbox.protocol.wire.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * {@code enrollment.json} in the data folder. The whole membership is sealed in it, so a changed address in its clear
 * part cannot lead the token elsewhere. It is stored twice, and each copy repairs the other.
 */
public final class MembershipFile {
    private static final Logger LOG = Logger.getLogger(MembershipFile.class.getName());

    private final DataFolder folder;
    private final Path file;

    record Stored(HubAddress hub, String siteId, String machineId, String keyId, String sealed) {}

    /** Neither copy tells the kiosk's hub and token. */
    public static final class Damaged extends Failure {
        private static final long serialVersionUID = 1;

        private Damaged(Path file) {
            super(file + " is damaged, and so is its copy: enroll the kiosk again, which keeps waiting events.");
        }
    }

    public MembershipFile(DataFolder folder) {
        this.folder = folder;
        file = folder.resolve(EnrollmentSeal.FILE);
    }

    /** False only if the file is surely missing: a folder that cannot be read may hold one. */
    public static boolean mayExistIn(Path folder) {
        return !Files.notExists(folder.resolve(EnrollmentSeal.FILE));
    }

    /** Throws a {@link Failure} if there is no file to read. It creates nothing, so a mistyped folder does no harm. */
    public static void requireIn(Path folder) {
        copiesIn(folder);
    }

    /** Nothing if the kiosk is not enrolled, or the file cannot be read. */
    public static Optional<ClearMembership> clearPartIn(Path folder) {
        try {
            return copiesIn(folder).stream()
                    .flatMap(bytes -> parse(bytes, ClearMembership.class).stream())
                    .findFirst();
        } catch (Failure none) {
            return Optional.empty();
        }
    }

    /** Those that can be read. The copy alone is no enrollment, so deleting the main file still ends one. */
    private static List<byte[]> copiesIn(Path folder) {
        Path file = folder.resolve(EnrollmentSeal.FILE);
        List<byte[]> copies = new ArrayList<>();
        try {
            copies.add(Files.readAllBytes(folder.resolve(EnrollmentSeal.COPY)));
        } catch (IOException e) {
            LOG.log(Level.FINE, "The enrollment has no second copy", e);
        }
        try {
            copies.addFirst(Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            throw new Failure("The kiosk in " + folder + " is not enrolled: run 'kiosk enroll' first.", e);
        } catch (IOException e) {
            if (copies.isEmpty()) {
                throw new Failure("Cannot read " + file + ": " + Failure.causeOf(e) + ".", e);
            }
        }
        return copies;
    }

    private static <T> Optional<T> parse(byte[] json, Class<T> type) {
        try {
            return Optional.of(Json.read(json, type));
        } catch (BadJson damaged) {
            return Optional.empty();
        }
    }

    /**
     * Throws a {@link Failure} if the kiosk is not enrolled, and a {@link FolderLocked} if its key is missing. A copy
     * that is damaged, plain, or sealed with the former key, is written anew.
     */
    public Membership read() {
        List<byte[]> copies = copiesIn(folder.path());
        FolderKeys keys = folder.keys();
        Membership membership = copies.stream()
                .flatMap(bytes -> open(bytes, keys).stream())
                .findFirst()
                .orElseThrow(() -> new Damaged(file));

        if (copies.size() < 2
                || !Arrays.equals(copies.getFirst(), copies.getLast())
                || !EnrollmentSeal.of(copies.getFirst()).isBy(keys.current())) {
            try {
                write(membership);
            } catch (KioskFailure e) {
                LOG.warning("The enrollment is written again later. " + e.getMessage());
            }
        }
        return membership;
    }

    private static Optional<Membership> open(byte[] bytes, FolderKeys keys) {
        EnrollmentSeal seal = EnrollmentSeal.of(bytes);
        return seal.open(keys.current())
                .or(() -> seal.open(keys.former()))
                .or(() -> Optional.of(bytes).filter(plain -> keys.plainLeft()))
                .flatMap(json -> parse(json, Membership.class));
    }

    /** Nothing if the kiosk is not enrolled, or the file cannot be read or opened. */
    public Optional<Membership> find() {
        try {
            return Optional.of(read());
        } catch (Failure none) {
            return Optional.empty();
        }
    }

    public void write(Membership membership) {
        write(membership, folder.keyRing().savedKey());
    }

    /**
     * Opens a locked folder with the data key that the hub has returned. The key is stored last: a kiosk that started
     * with its old token would hear that it is revoked.
     */
    public void writeAndUnlock(Membership membership, DataKey returned) {
        Optional<FolderLocked> lock = folder.keyRing().lock();
        if (lock.isEmpty()) {
            write(membership);
        } else if (clearPartIn(folder.path())
                .filter(known -> known.keysThatOpen(lock.get()).contains(returned.id()))
                .isPresent()) {
            write(membership, returned);
            folder.keyRing().adopt(returned);
        } else {
            throw new KioskFailure("key.other-returned");
        }
    }

    /** If the folder is locked, its files are moved aside first, and the kiosk starts with empty ones. */
    public void writeAfresh(Membership membership) {
        if (folder.keyRing().lock().isPresent()) {
            LockedFiles.moveAside(folder);
        }
        write(membership);
    }

    private void write(Membership membership, DataKey key) {
        String sealed = EnrollmentSeal.seal(key, Json.write(membership).getBytes(UTF_8));
        String text =
                Json.write(new Stored(membership.hub(), membership.siteId(), membership.kioskId(), key.id(), sealed));
        KioskFiles.write(file, text);
        try {
            KioskFiles.write(folder.resolve(EnrollmentSeal.COPY), text);
        } catch (KioskFailure e) {
            LOG.warning("The enrollment has only one good copy until the next start. " + e.getMessage());
        }
    }
}
