package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.text.Explained;
import dev.smartbox.protocol.text.Message;

/** A pull that is complete, but from which no safe plan can be made. The run fails and changes nothing. */
public final class UnusablePull extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1;

    private final transient Message explanation;

    UnusablePull(Message explanation) {
        super(explanation.toString());
        this.explanation = explanation;
    }

    @Override
    public Message explanation() {
        return explanation;
    }
}
