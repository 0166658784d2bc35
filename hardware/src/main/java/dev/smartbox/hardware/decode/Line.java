package dev.smartbox.hardware.decode;

import dev.smartbox.protocol.text.Message;
import java.util.List;
import java.util.regex.Pattern;

/** A line of ASCII, ended by CR, LF or ETX and perhaps begun by STX. */
record Line() implements SerialProtocol {

    @Override
    public Decoder newDecoder() {
        return new Lines();
    }

    @Override
    public boolean tailLooksWhole() {
        return true;
    }

    @Override
    public Format defaultFormat() {
        return Format.TEXT;
    }

    @Override
    public String toString() {
        return "line";
    }

    private static final class Lines implements Decoder {
        private static final Pattern PRINTABLE = Pattern.compile("[\\t -~]*");

        /** A line with a space and a letter after F is a reader's banner, not a card number. */
        private static final Pattern BANNER = Pattern.compile("(?=.*\\s).*[g-zG-Z].*");

        private final LineBuffer line = new LineBuffer();

        @Override
        public List<Frame> accept(byte next) {
            switch (next) {
                case Window.STX -> line.clear();
                case Window.CR, Window.LF, Window.ETX -> {
                    return List.of(line.take().map(Lines::frame).orElse(new Frame.Bad(LineBuffer.TOO_LONG)));
                }
                default -> {
                    if (line.size() > 0 || !isGlitch(next)) {
                        line.add(next);
                    }
                }
            }
            return List.of();
        }

        /** What a UART reads when the reader's power comes or goes. */
        private static boolean isGlitch(byte next) {
            return next == 0 || next == (byte) 0xFF;
        }

        /** A damaged line is refused whole, since what is left of it could be someone else's number. */
        private static Frame frame(String text) {
            if (!PRINTABLE.matcher(text).matches()) {
                return new Frame.Bad(Message.of("frame.not-text"));
            }
            String card = text.strip();
            return card.isEmpty() || BANNER.matcher(card).matches()
                    ? new Frame.NoCard()
                    : new Frame.Card(new TypedText(card));
        }

        @Override
        public int pending() {
            return line.size();
        }
    }
}
