package dev.smartbox.kiosk.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.program.Terminal;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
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
    private final Language language;

    Dialogue(InputStream in, OutputStream out, Language language) {
        this.language = language;
        this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
        this.out = new PrintWriter(out, true, UTF_8);
    }

    /** A script may answer in either language, whatever the menu speaks. */
    static boolean isYes(String answer) {
        return answer.matches("(?i)y|yes|t|tak");
    }

    static boolean isNo(String answer) {
        return answer.matches("(?i)n|no|nie");
    }

    Language language() {
        return language;
    }

    String text(String code, Object... arguments) {
        return language.say(code, arguments);
    }

    void say(String code, Object... arguments) {
        print(text(code, arguments));
    }

    void say(Message message) {
        print(message.in(language));
    }

    /** Control characters in a name or in the hub's reply must not act on the terminal. */
    void print(String line) {
        out.println(Terminal.printable(line));
    }

    void row(String labelCode, Message value) {
        String columns = language == Language.EN ? "  %-12s %s" : "  %-15s %s";
        print(columns.formatted(text(labelCode), value.in(language)));
    }

    /** Empty at the end of input. */
    Optional<String> ask(String code, Object... arguments) {
        out.print(Terminal.printable(text(code, arguments)) + " ");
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
    <T> Optional<T> pick(String questionCode, List<T> choices) {
        return ask(questionCode).filter(answer -> !answer.isEmpty()).map(answer -> numbered(answer, choices));
    }

    static <T> T numbered(String answer, List<T> choices) {
        int number = answer.matches("[0-9]{1,3}") ? Integer.parseInt(answer) : 0;
        if (number < 1 || number > choices.size()) {
            throw new KioskFailure("terminal.not-a-choice", choices.size());
        }
        return choices.get(number - 1);
    }

    <T> void list(List<T> choices, Function<T, String> label) {
        for (int i = 0; i < choices.size(); i++) {
            print("%3d  %s".formatted(i + 1, label.apply(choices.get(i))).stripTrailing());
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
            throw new KioskFailure("terminal.answer-too-long", MAX_LINE);
        }
        return Optional.of(line.toString().replace("\uFEFF", "").strip());
    }
}
