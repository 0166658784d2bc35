package dev.smartbox.hub.web;

import io.helidon.http.Status;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A request that the hub will not carry out. The code is the reply's {@code error}; with the arguments it lets the
 * panel say the same in another language.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String code;
    private final transient List<Object> arguments;

    /** In the sentence, {@code {0}} stands for the first argument, and so on. */
    public Refusal(Status status, String code, String sentence, Object... arguments) {
        super(fill(sentence, List.of(arguments)), null, false, false);
        this.status = status.code();
        this.code = code;
        this.arguments = List.of(arguments);
    }

    public static Refusal invalid(String code, String sentence, Object... arguments) {
        return new Refusal(Status.BAD_REQUEST_400, code, sentence, arguments);
    }

    public static Refusal conflict(String code, String sentence, Object... arguments) {
        return new Refusal(Status.CONFLICT_409, code, sentence, arguments);
    }

    public static Refusal unauthorized(String code, String sentence) {
        return new Refusal(Status.UNAUTHORIZED_401, code, sentence);
    }

    public static Refusal notFound(String what) {
        return new Refusal(Status.NOT_FOUND_404, "not_found", "There is no such {0}.", what);
    }

    /** Makes a value whose own type checks it, and passes on that type's objection. */
    public static <T> T unlessValid(String code, Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException objection) {
            throw invalid(code, "{0}", String.valueOf(objection.getMessage()));
        }
    }

    /** Puts the arguments into a sentence, leaving everything in them as it is. */
    public static String fill(String sentence, List<Object> arguments) {
        return Pattern.compile("\\{([0-9])}")
                .matcher(sentence)
                .replaceAll(place ->
                        Matcher.quoteReplacement(String.valueOf(arguments.get(Integer.parseInt(place.group(1))))));
    }

    public Status status() {
        return Status.create(status);
    }

    public String code() {
        return code;
    }

    public List<Object> arguments() {
        return arguments;
    }
}
