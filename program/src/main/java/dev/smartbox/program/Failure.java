package dev.smartbox.program;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A failure that the user can act on. Its message is one plain sentence, shown with no stack trace. */
public class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String sentence) {
        super(sentence);
    }

    public Failure(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    /** The innermost cause in a few words on one line, to end a sentence with. */
    public static String causeOf(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null && !(root instanceof Failure)) {
            root = root.getCause();
        }
        String message = root.getMessage();
        return switch (root) {
            case NoSuchFileException e -> e.getFile() + " does not exist";
            case AccessDeniedException e -> "no permission for " + e.getFile();
            default ->
                message == null || message.isBlank()
                        ? root.getClass().getSimpleName()
                        : Terminal.printable(message.lines().findFirst().orElse(message));
        };
    }
}
