package dev.smartbox.protocol.wire;

import dev.smartbox.protocol.text.Message;
import java.util.List;

/** The body of {@code POST /machines/me/commands/{id}/result}. The reply is 204. */
public record CommandResult(boolean succeeded, List<Message> lines) {
    public static final int MAX_LINES = 200;

    /** A hub cuts longer lines. */
    public static final int MAX_LINE_LENGTH = 500;

    public static CommandResult success(Message line) {
        return new CommandResult(true, List.of(line));
    }

    public static CommandResult failure(Message line) {
        return new CommandResult(false, List.of(line));
    }
}
