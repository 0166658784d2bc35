package dev.smartbox.hub.syncconfig;

import dev.smartbox.provisioning.ergoflow.ApiProfile;
import dev.smartbox.provisioning.plan.Guard;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The stored config.
 *
 * @param secret counts only while {@code baseUrl} is the address that it was entered for
 */
public record SyncConfig(
        @Nullable String baseUrl,
        @Nullable String email,
        @Nullable SealedSecret secret,
        boolean enabled,
        int intervalMinutes,
        ApiProfile profile,
        Guard guard,
        @Nullable Instant nextSyncAt) {

    /**
     * A password or a ready-made token; entering one replaces the other.
     *
     * @param url absent if it was entered before any address
     */
    public record SealedSecret(
            boolean isToken, String sealed, @Nullable String url) {}

    /** All that an admin can set, for an {@link EditStamp}. */
    public SyncConfig editable() {
        return new SyncConfig(baseUrl, email, secret, enabled, intervalMinutes, profile, guard, null);
    }

    public boolean passwordSet() {
        return usableSecret().filter(usable -> !usable.isToken()).isPresent();
    }

    public boolean tokenSet() {
        return usableSecret().filter(SealedSecret::isToken).isPresent();
    }

    Optional<SealedSecret> usableSecret() {
        return Optional.ofNullable(secret).filter(stored -> Objects.equals(stored.url(), baseUrl));
    }
}
