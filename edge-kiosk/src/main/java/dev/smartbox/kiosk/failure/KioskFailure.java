package dev.smartbox.kiosk.failure;

import dev.smartbox.program.Failure;
import dev.smartbox.protocol.text.Explained;
import dev.smartbox.protocol.text.Message;
import java.util.function.Supplier;

/** A failure that a menu shows in its own language. A command and the log show it in English. */
public final class KioskFailure extends Failure implements Explained {
    private static final long serialVersionUID = 1;

    private final transient Message explanation;

    public KioskFailure(String code, Object... arguments) {
        this(Message.of(code, arguments));
    }

    public KioskFailure(Message explanation) {
        super(explanation.toString());
        this.explanation = explanation;
    }

    public KioskFailure(Message explanation, Throwable cause) {
        super(explanation.toString(), cause);
        this.explanation = explanation;
    }

    /** The value, or its own refusal as a failure that a menu can show. */
    public static <T> T checked(Supplier<T> making) {
        try {
            return making.get();
        } catch (IllegalArgumentException e) {
            throw new KioskFailure(Message.from(e), e);
        }
    }

    @Override
    public Message explanation() {
        return explanation;
    }
}
