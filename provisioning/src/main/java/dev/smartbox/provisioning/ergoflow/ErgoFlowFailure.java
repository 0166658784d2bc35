package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.text.Explained;
import dev.smartbox.protocol.text.Message;
import java.util.stream.IntStream;

/** ErgoFlow could not be read. The message is for an admin, and holds no secret, card number or upstream text. */
public final class ErgoFlowFailure extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1;
    private static final int NO_STATUS = 0;

    private final transient Message explanation;
    private final int status;

    ErgoFlowFailure(Message explanation) {
        this(explanation, NO_STATUS);
    }

    ErgoFlowFailure(Message explanation, int status) {
        super(explanation.toString());
        this.explanation = explanation;
        this.status = status;
    }

    static ErgoFlowFailure stopped() {
        return new ErgoFlowFailure(Message.of("ergoflow.stopped"));
    }

    @Override
    public Message explanation() {
        return explanation;
    }

    /** Whether ErgoFlow's last word was one of these HTTP statuses. */
    boolean hasStatus(int... statuses) {
        return IntStream.of(statuses).anyMatch(candidate -> candidate == status);
    }
}
