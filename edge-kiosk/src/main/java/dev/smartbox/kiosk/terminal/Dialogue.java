package dev.smartbox.kiosk.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.program.Failure;
import dev.smartbox.program.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Questions and answers, one a line, so that piped input works as typing does. */
final class Dialogue {
    private static final int MAX_LINE = 1000;

    private final Reader in;
    private final PrintWriter out;

    Dialogue(InputStream in, OutputStream out) {
        this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
        this.out = new PrintWriter(out, true, UTF_8);
    }

    /** Names and the hub's words are text, and must not act on the terminal. */
    void say(String line) {
        out.println(Terminal.printable(line));
    }

    void row(String label, String value) {
        say("  %-12s %s".formatted(label, value));
    }

    /** Nothing at the end of input. */
    Optional<String> ask(String question) {
        out.print(Terminal.printable(question) + " ");
        out.flush();
        try {
            Optional<String> answer = line();
            out.println();
            return answer;
        } catch (IOException hungUp) {
            return Optional.empty();
        }
    }

    /** Nothing for an empty answer. */
    <T> Optional<T> pick(String question, List<T> choices) {
        return ask(question).filter(answer -> !answer.isEmpty()).map(answer -> numbered(answer, choices));
    }

    static <T> T numbered(String answer, List<T> choices) {
        int number = answer.matches("[0-9]{1,3}") ? Integer.parseInt(answer) : 0;
        if (number < 1 || number > choices.size()) {
            throw new Failure("Type a number from 1 to " + choices.size() + ".");
        }
        return choices.get(number - 1);
    }

    <T> void list(List<T> choices, Function<T, String> label) {
        for (int i = 0; i < choices.size(); i++) {
            say("%3d  %s".formatted(i + 1, label.apply(choices.get(i))).stripTrailing());
        }
    }

    private Optional<String> line() throws IOException {
        StringBuilder line = new StringBuilder();
        int next = in.read();
        if (next == -1) {
            return Optional.empty();
        }
        for (; next != -1 && next != '\n'; next = in.read()) {
            if (line.length() <= MAX_LINE) {
                line.append((char) next);
            }
        }
        if (line.length() > MAX_LINE) {
            throw new Failure("An answer has at most " + MAX_LINE + " characters.");
        }
        return Optional.of(line.toString().replace("\uFEFF", "").strip());
    }
}
