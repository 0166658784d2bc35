package dev.smartbox.kiosk.store;

import dev.smartbox.protocol.text.Message;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a data folder. While its files are being sealed, each file is either wholly old or wholly new.
 *
 * @param current seals all that is written
 * @param former the key of the files that have not been sealed with {@code current} yet
 * @param plainLeft whether files of release 1.0.0 or 1.1.0 may be left. Otherwise a plain file is never believed
 */
public record FolderKeys(DataKey current, @Nullable DataKey former, boolean plainLeft) {
    public boolean isSealed() {
        return former == null && !plainLeft;
    }

    /**
     * The seal of a file that names this key. A file that none of these keys opens is sound, so it only counts as one
     * that cannot be written.
     *
     * @param keyId null for a plain file
     */
    Seal named(@Nullable String keyId) {
        if (keyId == null && plainLeft) {
            return new ReadOnlySeal.Plain();
        }
        return Stream.of(current, former)
                .filter(key -> key != null && key.id().equals(keyId))
                .findFirst()
                .orElseThrow(() -> StoreFailure.unwritable(Message.of("store.other-key")));
    }

    Seal any() {
        return new ReadOnlySeal.AnyOf(Stream.of(current, former, plainLeft ? new ReadOnlySeal.Plain() : null)
                .filter(Objects::nonNull)
                .toList());
    }
}
