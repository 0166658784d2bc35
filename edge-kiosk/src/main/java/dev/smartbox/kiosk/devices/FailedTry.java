package dev.smartbox.kiosk.devices;

import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Why the hub's readers, or its outputs, are not in use, and when to try them again. One thread changes it. */
final class FailedTry {
    private static final Logger LOG = Logger.getLogger(FailedTry.class.getName());

    private volatile @Nullable Message fault;
    private @Nullable Object refused;
    private Duration againAt = Duration.ZERO;

    /** Anything other than what failed is tried at once. */
    boolean allows(@Nullable Object wanted, Duration uptime) {
        return fault == null || !Objects.equals(wanted, refused) || uptime.compareTo(againAt) >= 0;
    }

    void note(@Nullable Object wanted, Message next, Duration againAt) {
        if (!next.equals(fault)) {
            LOG.warning(next.toString());
        }
        refused = wanted;
        this.againAt = againAt;
        fault = next;
    }

    void clear() {
        fault = null;
    }

    Optional<Message> fault() {
        return Optional.ofNullable(fault);
    }
}
