package dev.smartbox.kiosk.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.smartbox.hardware.failure.SystemErrors;
import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Protection;
import dev.smartbox.protocol.wire.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The device keys that this computer can give: from the site's file, from the package's service, or a random one. */
public final class DeviceKeys {
    private static final Logger LOG = Logger.getLogger(DeviceKeys.class.getName());
    private static final int MIN_FILE_BYTES = 16;
    private static final int MAX_FILE_BYTES = 4096;

    private final @Nullable Path file;
    private final @Nullable DeviceKeyService service;

    /** The service's latest key, since a TPM and the slow hash take time. */
    private volatile @Nullable DeviceKey known;

    private volatile @Nullable Message problem;

    /**
     * @param file the site's own device key
     * @param socket of the package's service
     */
    public DeviceKeys(@Nullable Path file, @Nullable Path socket) {
        this.file = file;
        service = socket == null ? null : new DeviceKeyService(socket);
    }

    public static DeviceKeys ofThisProcess() {
        Map<String, String> environment = System.getenv();
        return new DeviceKeys(
                path(environment.get("SMARTBOX_DEVICE_KEY_FILE")), path(environment.get("SMARTBOX_DEVICE_KEY_SOCKET")));
    }

    private static @Nullable Path path(@Nullable String setting) {
        return setting == null || setting.isBlank() ? null : Path.of(setting);
    }

    /** False if the only device key can be a random one. */
    public boolean hasSource() {
        return file != null || service != null;
    }

    /** Throws if the site has named a file that gives no key. A new enrollment must not do without it. */
    public void requireSiteFile() {
        if (file != null) {
            fromFile();
        }
    }

    /** Why the latest search may have missed a better key. */
    Optional<Message> problem() {
        return Optional.ofNullable(problem);
    }

    DeviceKey best() {
        return betterThan(Protection.NONE).orElseGet(DeviceKeys::unprotected);
    }

    /** A new key from the best source that works, if that is better than the given one. */
    Optional<DeviceKey> betterThan(Protection floor) {
        Message failed = null;
        DeviceKey key = null;
        if (file != null && floor != Protection.EXTERNAL) {
            try {
                key = fromFile();
            } catch (KioskFailure e) {
                failed = e.explanation();
            }
        }
        if (key == null && service != null && floor.compareTo(Protection.TPM) < 0) {
            DeviceKeyService.Reply reply = service.betterThan(floor);
            failed = failed != null ? failed : reply.problem();
            key = reply.key();
            known = key != null ? key : known;
        }
        if (failed != null && !failed.equals(problem)) {
            LOG.warning(Message.of("fault.device-key", failed).toString());
        }
        problem = failed;
        return Optional.ofNullable(key).filter(found -> found.protection().compareTo(floor) > 0);
    }

    /** The key that had this label, or on another computer perhaps a different one. Throws a {@link KioskFailure}. */
    DeviceKey open(Protection protection, String label) {
        return switch (protection) {
            case NONE -> unprotected(label);
            case EXTERNAL -> fromFile();
            case BOARD_ID, BOARD_KEY, TPM -> fromService(protection, label);
        };
    }

    static DeviceKey unprotected() {
        return unprotected(HexFormat.of().formatHex(DataKey.random().secret()));
    }

    private static DeviceKey unprotected(String label) {
        return new DeviceKey(Protection.NONE, label, new DataKey(Sha256.of(label)));
    }

    private DeviceKey fromService(Protection protection, String label) {
        if (service == null) {
            throw new KioskFailure("key.other-computer");
        }
        DeviceKey key = known;
        if (key == null || key.protection() != protection || !key.label().equals(label)) {
            key = service.open(protection, label);
            known = key;
        }
        return key;
    }

    /** A line's end is no part of the key, since an editor may add one. */
    private DeviceKey fromFile() {
        if (file == null) {
            throw new KioskFailure("key.file-not-set");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length < MIN_FILE_BYTES || bytes.length > MAX_FILE_BYTES) {
                throw new KioskFailure("key.file-size", file, MIN_FILE_BYTES, MAX_FILE_BYTES);
            }
            String text = new String(bytes, ISO_8859_1).replaceFirst("[\\r\\n]+\\z", "");
            return new DeviceKey(Protection.EXTERNAL, "", new DataKey(Sha256.of(text)));
        } catch (IOException e) {
            throw new KioskFailure(Message.of("file.not-read", file, SystemErrors.explain(e)), e);
        }
    }
}
