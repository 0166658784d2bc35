package dev.smartbox.kiosk.signin;

import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.store.ChecksummedJson;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.program.Failure;
import dev.smartbox.program.PrivateFiles;
import dev.smartbox.protocol.wire.BadJson;
import dev.smartbox.protocol.wire.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The key in {@code signing-key.json}. It belongs to one enrollment: after another one, or if the file is damaged, a new
 * key is made. Nothing is read or made before the first use.
 */
final class SigningKey {
    private final Path file;
    private final Supplier<Membership> membership;
    private final Lock lock = new ReentrantLock();

    private volatile @Nullable LoadedKey loaded;
    private volatile boolean unsaved;

    /** @param enrollment a hash of the kiosk's token */
    record StoredKey(String enrollment, String jwk) {
        @Override
        public String toString() {
            return "StoredKey[hidden]";
        }
    }

    private record LoadedKey(String enrollment, TokenSigner signer) {}

    SigningKey(DataFolder folder, Supplier<Membership> membership) {
        this.membership = membership;
        file = folder.resolve("signing-key.json");
    }

    /** Never waits. */
    Optional<TokenSigner> ifReady() {
        return Optional.ofNullable(loaded)
                .filter(key -> key.enrollment().equals(enrollment()))
                .map(LoadedKey::signer);
    }

    /** Waits while the key is read or made. */
    TokenSigner signer() {
        return ifReady().orElseGet(() -> {
            lock.lock();
            try {
                return ifReady().orElseGet(this::load);
            } finally {
                lock.unlock();
            }
        });
    }

    /** A key that the disk did not take is used from memory meanwhile, so people sign in on a full disk too. */
    void saveIfUnsaved() {
        lock.lock();
        try {
            LoadedKey key = loaded;
            if (unsaved && key != null) {
                PrivateFiles.write(
                        file,
                        ChecksummedJson.of(
                                new StoredKey(key.enrollment(), key.signer().privateJwk())));
                unsaved = false;
            }
        } catch (Failure fullDisk) {
            Logger.getLogger(SigningKey.class.getName()).log(Level.FINE, "The signing key is in memory only", fullDisk);
        } finally {
            lock.unlock();
        }
    }

    private TokenSigner load() {
        String enrollment = enrollment();
        Optional<TokenSigner> stored = read().filter(key -> key.enrollment().equals(enrollment))
                .map(StoredKey::jwk)
                .flatMap(TokenSigner::parse);
        TokenSigner signer = stored.orElseGet(TokenSigner::withNewKey);
        unsaved = stored.isEmpty();
        loaded = new LoadedKey(enrollment, signer);
        saveIfUnsaved();
        return signer;
    }

    private Optional<StoredKey> read() {
        try {
            return Optional.of(ChecksummedJson.read(Files.readString(file), StoredKey.class));
        } catch (IOException | StoreFailure | BadJson missingOrDamaged) {
            return Optional.empty();
        }
    }

    private String enrollment() {
        return Sha256.base64Url(membership.get().token());
    }
}
