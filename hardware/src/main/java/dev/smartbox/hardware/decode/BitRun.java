package dev.smartbox.hardware.decode;

import java.util.Optional;

/** Which of a card's bits make its number. */
sealed interface BitRun {
    String SYNTAX = "all|last[0-9]{1,3}|[0-9]{1,3}-[0-9]{1,3}";

    /** Reads text that matches {@link #SYNTAX}. */
    static BitRun parse(String text) {
        if (text.equals("all")) {
            return new Everything();
        }
        if (text.startsWith("last")) {
            return new Tail(Integer.parseInt(text.substring("last".length())));
        }
        String[] ends = text.split("-", 2);
        return new Between(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
    }

    /** The run, or nothing if the card has no such bits. */
    Optional<String> cut(String bits);

    int width();

    record Everything() implements BitRun {
        @Override
        public Optional<String> cut(String bits) {
            return Optional.of(bits);
        }

        @Override
        public int width() {
            return Integer.MAX_VALUE;
        }

        @Override
        public String toString() {
            return "all";
        }
    }

    record Tail(int width) implements BitRun {
        @Override
        public Optional<String> cut(String bits) {
            return new Between(bits.length() - width + 1, bits.length()).cut(bits);
        }

        @Override
        public String toString() {
            return "last" + width;
        }
    }

    /** Positions count from 1, the first bit sent, and include both ends. */
    record Between(int first, int last) implements BitRun {
        @Override
        public Optional<String> cut(String bits) {
            return first >= 1 && first <= last && last <= bits.length()
                    ? Optional.of(bits.substring(first - 1, last))
                    : Optional.empty();
        }

        @Override
        public int width() {
            return last - first + 1;
        }

        @Override
        public String toString() {
            return first + "-" + last;
        }
    }
}
