package dev.smartbox.protocol.wire;

/** JSON that cannot be read. The message is one sentence, fit to show to whoever sent it. */
public final class BadJson extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    BadJson(String message) {
        super(message);
    }
}
