package dev.smartbox.hub.outbox;

import dev.smartbox.protocol.text.Message;
import org.jspecify.annotations.Nullable;

/** How one attempt ended. A message that reached only some of its recipients is delivered, and has an error. */
public record DeliveryResult(boolean delivered, @Nullable Message error) {
    public static final DeliveryResult DELIVERED = new DeliveryResult(true, null);

    public static DeliveryResult failed(Message error) {
        return new DeliveryResult(false, error);
    }
}
