package dev.smartbox.rig;

import dev.smartbox.program.Failure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What a child process has printed on one stream so far. */
public final class Lines {
    private final List<String> lines = new ArrayList<>();
    private final List<Consumer<String>> followers = new ArrayList<>();
    private final Supplier<String> whoAndLastWords;
    private boolean ended;

    Lines(Supplier<String> whoAndLastWords) {
        this.whoAndLastWords = whoAndLastWords;
    }

    /** Reads until the stream ends. */
    void collect(BufferedReader stream) {
        try (stream) {
            stream.lines().forEach(this::add);
        } catch (IOException | UncheckedIOException closedByAKill) {
            // What came before the kill is kept.
        } finally {
            end();
        }
    }

    private synchronized void add(String line) {
        lines.add(line);
        followers.forEach(follower -> follower.accept(line));
        notifyAll();
    }

    private synchronized void end() {
        ended = true;
        notifyAll();
    }

    public synchronized List<String> all() {
        return List.copyOf(lines);
    }

    public synchronized int count() {
        return lines.size();
    }

    public String text() {
        return String.join("\n", all());
    }

    /** Hands over each line from now on, on the thread that reads the stream. */
    public synchronized void follow(Consumer<String> follower) {
        followers.add(follower);
    }

    /** The first line that holds the text, whether it is there already or still to come. */
    public String awaitContaining(String text) {
        for (int index = 0; ; index++) {
            String line = awaitAt(index, "a line with \"" + text + "\"");
            if (line.contains(text)) {
                return line;
            }
        }
    }

    /** The line at this index, from 0. */
    public String awaitAt(int index) {
        return awaitAt(index, "line " + (index + 1));
    }

    private String awaitAt(int index, String wanted) {
        return lineWithinPatience(index)
                .orElseThrow(() -> new Failure("Waited in vain for " + wanted + " from " + whoAndLastWords.get()));
    }

    private synchronized Optional<String> lineWithinPatience(int index) {
        long deadline = System.nanoTime() + Wait.PATIENCE.toNanos();
        try {
            while (index >= lines.size() && !ended && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            throw Wait.interrupted(e);
        }
        return index < lines.size() ? Optional.of(lines.get(index)) : Optional.empty();
    }
}
