package dev.smartbox.hub.kiosks.joining;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.SiteKey;
import dev.smartbox.hub.base.site.Tokens;
import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.kiosks.Enrollments;
import dev.smartbox.hub.kiosks.KioskStore;
import dev.smartbox.hub.kiosks.joining.DataKeyStore.AcceptedCard;
import dev.smartbox.hub.kiosks.joining.DataKeyStore.SealedKey;
import dev.smartbox.protocol.wire.DataKeyCopy;
import dev.smartbox.protocol.wire.HandedKeys;
import dev.smartbox.protocol.wire.Json;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The hub's copies of the keys that seal kiosks' files. A copy belongs to one device, and leaves the hub only for an SD
 * card that an admin has accepted as the same kiosk. One that was sealed under another secret key counts as missing.
 */
public record DataKeyCopies(Database database, SiteKey siteKey, Clock clock) {
    static final Duration TIME_TO_FETCH = Duration.ofMinutes(10);

    /** The id of the key that the hub could give back to this kiosk's present device. */
    public Optional<String> heldFor(String kioskId) {
        return database.read(tx -> DataKeyStore.ofPresentDevice(tx, kioskId))
                .flatMap(this::open)
                .map(keys -> keys.inUse().id());
    }

    /** Keeps the calling device's keys, in place of those that it had. */
    public void keep(Call call, HandedKeys keys) {
        String kioskId = call.actor().id();
        database.change(tx -> {
            KioskStore.lock(tx, kioskId);
            if (!Enrollments.identify(tx, call).ended()) {
                put(tx, kioskId, keys, tokenHash(call));
            }
        });
    }

    /** The calling device was revoked or replaced, and has sent its last upload. */
    public void forget(Call call, String kioskId) {
        database.change(tx -> {
            KioskStore.lock(tx, kioskId);
            DataKeyStore.deleteOfDevice(tx, tokenHash(call));
        });
    }

    /** The first of these keys that the hub has from a device of this kiosk. */
    Optional<DataKeyCopy> find(Tx tx, String kioskId, List<String> keyIds) {
        List<SealedKey> held = DataKeyStore.ofKiosk(tx, kioskId);
        return keyIds.stream()
                .flatMap(id -> held.stream().flatMap(row -> keyIn(row, id).stream()))
                .findFirst();
    }

    Optional<DataKeyCopy> keyIn(SealedKey row, String keyId) {
        return open(row).stream()
                .flatMap(HandedKeys::all)
                .filter(key -> key.id().equals(keyId))
                .findFirst();
    }

    /** Lets the card with this new token fetch the key. */
    void release(Tx tx, String kioskId, DataKeyCopy key, String tokenHash) {
        for (SealedKey held : DataKeyStore.ofKiosk(tx, kioskId)) {
            if (keyIn(held, key.id()).isPresent()) {
                KioskStore.markCardMoved(tx, held.tokenHash());
                DataKeyStore.deleteOfDevice(tx, held.tokenHash());
            }
        }
        put(tx, kioskId, new HandedKeys(key, null), tokenHash);
        DataKeyStore.insert(tx, new AcceptedCard(tokenHash, clock.instant().plus(TIME_TO_FETCH)));
    }

    /** Lets the card with this new token start with empty files. */
    void withhold(Tx tx, String tokenHash) {
        DataKeyStore.insert(tx, new AcceptedCard(tokenHash, null));
    }

    /**
     * The key for an accepted card, or null if an admin chose that it gets none. A card gives up its files only then. In
     * every other case, such as a late call, it is told to ask again.
     */
    @Nullable
    DataKeyCopy fetch(Tx tx, String tokenHash) {
        Instant until = DataKeyStore.acceptedCard(tx, tokenHash)
                .orElseThrow(DataKeyCopies::askAgain)
                .keyUntil();
        return until == null
                ? null
                : DataKeyStore.ofDevice(tx, tokenHash)
                        .filter(key -> clock.instant().isBefore(until))
                        .flatMap(this::open)
                        .map(HandedKeys::inUse)
                        .orElseThrow(DataKeyCopies::askAgain);
    }

    private void put(Tx tx, String kioskId, HandedKeys keys, String tokenHash) {
        String text = keys.inUse().secret() + (keys.next() == null ? "" : " " + Json.write(keys.next()));
        DataKeyStore.put(tx, new SealedKey(kioskId, keys.inUse().id(), tokenHash, siteKey.seal(text)));
    }

    private Optional<HandedKeys> open(SealedKey row) {
        return siteKey.unseal(row.sealed())
                .map(text -> text.split(" ", 2))
                .map(parts -> new HandedKeys(
                        new DataKeyCopy(row.keyId(), parts[0]),
                        parts.length == 1 ? null : Json.read(parts[1], DataKeyCopy.class)));
    }

    private static String tokenHash(Call call) {
        return Tokens.hash(call.bearerToken().orElseThrow());
    }

    private static Refusal askAgain() {
        return Refusal.conflict("acceptance_ended");
    }
}
