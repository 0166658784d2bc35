package dev.smartbox.hardware.failure;

import dev.smartbox.protocol.text.Explained;
import dev.smartbox.protocol.text.Message;
import java.io.IOException;

/** A reader or a pin cannot be used. The explanation tells a technician what to check. */
public final class DeviceFailure extends IOException implements Explained {
    private static final long serialVersionUID = 1;

    private final transient Message explanation;

    public DeviceFailure(String code, Object... arguments) {
        explanation = Message.of(code, arguments);
    }

    public DeviceFailure(Throwable cause, String code, Object... arguments) {
        super(cause);
        explanation = Message.of(code, arguments);
    }

    /** A whole sentence for any failure of a device. A driver's own text is left out, because it may quote a card. */
    public static Message explain(Throwable failure) {
        return switch (failure) {
            case DeviceFailure known -> known.explanation;
            case IOException other -> Message.of("device.failed", SystemErrors.explain(other));
            default -> Message.of("device.driver-failed", failure.getClass().getSimpleName());
        };
    }

    @Override
    public Message explanation() {
        return explanation;
    }

    @Override
    public String getMessage() {
        return explanation.toString();
    }
}
