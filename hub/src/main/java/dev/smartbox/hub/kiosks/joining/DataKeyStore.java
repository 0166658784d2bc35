package dev.smartbox.hub.kiosks.joining;

import dev.smartbox.hub.base.db.Tx;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code data_keys} and {@code accepted_sd_cards} tables. Their writers lock the kiosk first. */
final class DataKeyStore {
    /** @param sealed the key's secret, and then any next key as JSON */
    record SealedKey(String machineId, String keyId, String tokenHash, String sealed) {}

    /** @param keyUntil null if the card is to start with empty files */
    record AcceptedCard(String tokenHash, @Nullable Instant keyUntil) {}

    private DataKeyStore() {}

    /** From the kiosk's present device and former ones. */
    static List<SealedKey> ofKiosk(Tx tx, String kioskId) {
        return tx.list("SELECT * FROM data_keys WHERE machine_id = ?", SealedKey.class, kioskId);
    }

    static Optional<SealedKey> ofDevice(Tx tx, String tokenHash) {
        return tx.first("SELECT * FROM data_keys WHERE token_hash = ?", SealedKey.class, tokenHash);
    }

    static Optional<SealedKey> ofPresentDevice(Tx tx, String kioskId) {
        return tx.first("""
                SELECT k.* FROM data_keys k JOIN machine_tokens t ON t.token_hash = k.token_hash
                WHERE k.machine_id = ? AND NOT t.ended""", SealedKey.class, kioskId);
    }

    /** In place of the device's earlier key, and of the same key under the SD card's earlier token. */
    static void put(Tx tx, SealedKey key) {
        tx.update(
                "DELETE FROM data_keys WHERE machine_id = ? AND (key_id = ? OR token_hash = ?)",
                key.machineId(),
                key.keyId(),
                key.tokenHash());
        tx.insert("data_keys", key);
    }

    static void deleteOfDevice(Tx tx, String tokenHash) {
        tx.update("DELETE FROM data_keys WHERE token_hash = ?", tokenHash);
    }

    static void insert(Tx tx, AcceptedCard card) {
        tx.insert("accepted_sd_cards", card);
    }

    /** Only until its first poll, which shows that the card has saved what it was given. */
    static Optional<AcceptedCard> acceptedCard(Tx tx, String tokenHash) {
        return tx.first("""
                SELECT c.* FROM accepted_sd_cards c JOIN machine_tokens t ON t.token_hash = c.token_hash
                WHERE c.token_hash = ? AND NOT t.has_polled""", AcceptedCard.class, tokenHash);
    }
}
