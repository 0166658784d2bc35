package dev.smartbox.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Keeps the last lines of this process's log in memory, for someone who cannot read it where it is written. */
public final class RecentLog implements AutoCloseable {
    private final Logger root = Logger.getLogger("");
    private final Deque<String> lines = new ArrayDeque<>();
    private final Handler handler;

    /** Listens until it is closed. */
    public RecentLog(int maxLines, int maxLength) {
        handler = new Handler() {
            private final Logs.OneLine format = new Logs.OneLine();

            @Override
            public void publish(LogRecord event) {
                // Our own messages should hold no secret, but these lines leave the machine, so they are checked too.
                String line = Redaction.of(format.format(event).strip());
                add(line.substring(0, Math.min(line.length(), maxLength)), maxLines);
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        root.addHandler(handler);
    }

    private synchronized void add(String line, int maxLines) {
        if (lines.size() == maxLines) {
            lines.removeFirst();
        }
        lines.addLast(line);
    }

    /** Oldest first, without passwords, tokens, and anything that could be a card's number or a PIN. */
    public synchronized List<String> lines() {
        return List.copyOf(lines);
    }

    @Override
    public void close() {
        root.removeHandler(handler);
    }
}
