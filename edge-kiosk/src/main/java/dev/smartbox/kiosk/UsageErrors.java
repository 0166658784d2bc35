package dev.smartbox.kiosk;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Reports a wrong value of a flag as a usage error. */
final class UsageErrors {
    private UsageErrors() {}

    static <T> T checked(@Nullable CommandSpec command, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(requireNonNull(command).commandLine(), e.getMessage());
        }
    }

    static int within(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(flag + " runs from " + least + " to " + most + ".");
        }
        return value;
    }

    static PrintWriter err(@Nullable CommandSpec command) {
        return requireNonNull(command).commandLine().getErr();
    }

    static PrintWriter out(@Nullable CommandSpec command) {
        return requireNonNull(command).commandLine().getOut();
    }
}
