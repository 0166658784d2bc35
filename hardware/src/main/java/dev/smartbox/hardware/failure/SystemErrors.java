package dev.smartbox.hardware.failure;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.protocol.text.Message;
import java.io.EOFException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Turns an English error of the operating system or of a library into a few words that fit inside a sentence. An error
 * that is not listed here keeps its own text.
 */
public final class SystemErrors {
    /** Java gives no error numbers, so an error is recognised by its text. The first match wins. */
    private static final List<KnownText> KNOWN = List.of(
            new KnownText("No space left on device|Disk quota exceeded", "os.disk-full"),
            new KnownText("File too large", "os.file-too-large"),
            new KnownText("Read-only file system", "os.read-only"),
            new KnownText("Input/output error|Structure needs cleaning", "os.input-output"),
            new KnownText("Permission denied|Operation not permitted", "os.not-permitted"),
            new KnownText("No such file or directory|No such device|cannot find (GPIO )?chip", "os.not-found"),
            new KnownText("Is a directory|Not a directory", "os.wrong-file-type"),
            new KnownText("Device or resource busy", "os.busy"),
            new KnownText("Too many open files", "os.too-many-files"),
            new KnownText("Cannot allocate memory|Java heap space", "os.no-memory"),
            new KnownText("Invalid argument|out of range", "os.invalid-argument"),
            new KnownText("Connection refused", "os.connection-refused"),
            new KnownText(
                    "Connection reset|Broken pipe|received no bytes|terminated the handshake", "os.connection-closed"),
            new KnownText("No route to host|Network is (unreachable|down)|Host is (unreachable|down)", "os.no-route"),
            new KnownText("timed out", "os.timed-out"));

    private record KnownText(Pattern text, String code) {
        KnownText(String regex, String code) {
            this(Pattern.compile(regex, Pattern.CASE_INSENSITIVE), code);
        }
    }

    private SystemErrors() {}

    /** Explains the innermost cause. */
    public static Message explain(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String text = requireNonNullElse(root.getMessage(), "");
        return switch (root) {
            case NoSuchFileException e -> Message.of("os.file-missing", String.valueOf(e.getFile()));
            case AccessDeniedException e -> Message.of("os.file-denied", String.valueOf(e.getFile()));
            case EOFException e -> Message.of("os.cut-off");
            case ClosedChannelException e -> Message.of("os.cut-off");
            case LinkageError e -> Message.of("os.native-library");
            default -> explain(text.isBlank() ? root.getClass().getSimpleName() : text);
        };
    }

    public static Message explain(String text) {
        String firstLine = text.lines().findFirst().orElse("");
        return KNOWN.stream()
                .filter(known -> known.text().matcher(firstLine).find())
                .findFirst()
                .map(known -> Message.of(known.code()))
                .orElseGet(() ->
                        Message.verbatim(firstLine.replaceAll("\\p{C}", "?").replaceFirst("\\.$", "")));
    }
}
