package dev.smartbox.protocol.wire;

import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;

/** JSON that cannot be read. The explanation is fit to show to whoever sent it. */
public final class BadJson extends InvalidValue {
    private static final long serialVersionUID = 1;

    BadJson(Message explanation) {
        super(explanation);
    }
}
