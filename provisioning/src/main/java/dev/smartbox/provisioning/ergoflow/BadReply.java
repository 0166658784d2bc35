package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.text.Explained;
import dev.smartbox.protocol.text.Message;

/** A reply that arrived whole and cannot be used. The reason follows words such as "Could not read the list: ". */
final class BadReply extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    BadReply(Message reason) {
        super(reason.toString());
        this.reason = reason;
    }

    @Override
    public Message explanation() {
        return reason;
    }
}
