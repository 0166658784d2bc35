package dev.smartbox.protocol.text;

/** A value that its own type refuses. The explanation never quotes a secret. */
public class InvalidValue extends IllegalArgumentException implements Explained {
    private static final long serialVersionUID = 1;

    private final transient Message explanation;

    public InvalidValue(String code, Object... arguments) {
        this(Message.of(code, arguments));
    }

    public InvalidValue(Message explanation) {
        this.explanation = explanation;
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
