package dev.smartbox.kiosk.link;

import static java.util.Objects.requireNonNull;

import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.kiosk.link.HubConnection.ActiveLink;
import dev.smartbox.kiosk.store.DataKey;
import dev.smartbox.kiosk.store.FolderKeys;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.DataKeyCopy;
import dev.smartbox.protocol.wire.HandedKeys;
import java.util.HexFormat;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps the hub's copy of the data key right, so that this SD card can open its files in another board. */
public final class DataKeySender {
    private static final Logger LOG = Logger.getLogger(DataKeySender.class.getName());

    private final Supplier<DataKey> currentKey;
    private @Nullable Message failingBecause;

    DataKeySender(Supplier<DataKey> currentKey) {
        this.currentKey = currentKey;
    }

    /**
     * For a current key that no file has yet. Without the hub's copy, the waiting events would be lost if the board broke, so
     * this throws a {@link KioskFailure}. A hub that knows no such request, or not this kiosk, is not waited for.
     */
    public static void sendNew(FolderKeys keys, HubLink link) {
        try {
            link.keepDataKey(new HandedKeys(copyOf(requireNonNull(keys.former())), copyOf(keys.current())));
        } catch (HubFailure failure) {
            if (!Set.of(401, 404, 405).contains(failure.refusalStatus())) {
                throw new KioskFailure(
                        Message.of("key.not-at-hub", HubFailure.withFullStop(failure.reason())), failure);
            }
        }
    }

    private static DataKeyCopy copyOf(DataKey key) {
        return new DataKeyCopy(key.id(), HexFormat.of().formatHex(key.secret()));
    }

    /** The current key is enough, since the former one is sealed with it. After a failure, the next receipt leads here again. */
    void sendUnlessHeld(String heldId, ActiveLink active) {
        DataKey key = currentKey.get();
        if (key.id().equals(heldId)) {
            return;
        }
        try {
            active.link().keepDataKey(new HandedKeys(copyOf(key), null));
            failingBecause = null;
            LOG.info("The hub now has a copy of the data key");
        } catch (HubFailure failure) {
            // A token that has just ended needs no key. The next enrollment sends it again.
            if (!failure.isRevocationBy(active.membership().siteId())
                    && !failure.reason().equals(failingBecause)) {
                LOG.warning("The hub has no copy of the data key yet, because " + failure.reason());
            }
            failingBecause = failure.reason();
        }
    }
}
