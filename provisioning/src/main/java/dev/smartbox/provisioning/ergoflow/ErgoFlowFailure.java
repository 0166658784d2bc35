package dev.smartbox.provisioning.ergoflow;

import java.util.stream.IntStream;

/** ErgoFlow could not be read. The message is for an admin, and holds no secret, card number or upstream text. */
public final class ErgoFlowFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int NO_STATUS = 0;

    private final int status;

    ErgoFlowFailure(String sentence) {
        this(sentence, NO_STATUS);
    }

    ErgoFlowFailure(String sentence, int status) {
        super(sentence);
        this.status = status;
    }

    static ErgoFlowFailure stopped() {
        return new ErgoFlowFailure("The call to ErgoFlow was stopped before it ended; run it again.");
    }

    /** Whether ErgoFlow's last word was one of these HTTP statuses. */
    boolean hasStatus(int... statuses) {
        return IntStream.of(statuses).anyMatch(candidate -> candidate == status);
    }
}
