package dev.smartbox.hub.base.outbox;

/** Where a message goes. */
public enum OutboxChannel {
    ERGOFLOW,
    EMAIL,
    WEBHOOK,
    /** The mail about qualifications that end. The settings of alerts do not decide who gets it. */
    WARNINGS;

    /** Whether a message waits for those before it to the same recipient. The end of an alert must not arrive before its start. */
    boolean keepsOrder() {
        return this != ERGOFLOW;
    }
}
