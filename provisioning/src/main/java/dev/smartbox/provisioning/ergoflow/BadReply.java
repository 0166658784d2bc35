package dev.smartbox.provisioning.ergoflow;

/** A reply that arrived whole and is of no use. The message reads on from "Could not read the list: ". */
final class BadReply extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadReply(String reason) {
        super(reason);
    }
}
