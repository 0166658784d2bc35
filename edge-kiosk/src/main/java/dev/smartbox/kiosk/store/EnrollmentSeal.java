package dev.smartbox.kiosk.store;

import dev.smartbox.protocol.wire.BadJson;
import dev.smartbox.protocol.wire.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How {@code enrollment.json} is sealed. Every enrolled kiosk has that file, so it tells a folder that has lost its key
 * from one that never had any.
 *
 * @param token only in a plain file of release 1.0.0 or 1.1.0
 */
public record EnrollmentSeal(
        @Nullable String keyId,
        @Nullable String sealed,
        @Nullable String token) {
    public static final String FILE = "enrollment.json";
    public static final String COPY = FILE + ".copy";

    private static final EnrollmentSeal NOTHING = new EnrollmentSeal(null, null, null);

    /** Reads the copy if the file is damaged. The result is empty if the file is missing, or both are damaged. */
    static EnrollmentSeal in(Path folder) {
        EnrollmentSeal main = read(folder.resolve(FILE));
        return main.keyId == null && main.token == null && Files.exists(folder.resolve(FILE)) ? copyIn(folder) : main;
    }

    static EnrollmentSeal copyIn(Path folder) {
        return read(folder.resolve(COPY));
    }

    private static EnrollmentSeal read(Path file) {
        try {
            return of(Files.readAllBytes(file));
        } catch (IOException missing) {
            return NOTHING;
        }
    }

    public static EnrollmentSeal of(byte[] content) {
        try {
            return Json.read(content, EnrollmentSeal.class);
        } catch (BadJson damaged) {
            return NOTHING;
        }
    }

    public static String seal(DataKey key, byte[] plain) {
        return Base64.getEncoder().encodeToString(key.seal(FILE, plain));
    }

    public Optional<byte[]> open(@Nullable DataKey key) {
        try {
            return key == null || sealed == null
                    ? Optional.empty()
                    : Optional.of(key.open(FILE, Base64.getDecoder().decode(sealed)));
        } catch (StoreFailure | IllegalArgumentException otherKeyOrDamaged) {
            return Optional.empty();
        }
    }

    /** Whether it was sealed with this key. Either its id or its content may be damaged. */
    public boolean isBy(@Nullable DataKey key) {
        return key != null && (key.id().equals(keyId) || open(key).isPresent());
    }

    boolean isByAny(FolderKeys keys) {
        return isBy(keys.current()) || isBy(keys.former());
    }

    @Override
    public String toString() {
        return "EnrollmentSeal[" + keyId + "]";
    }
}
