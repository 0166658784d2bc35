package dev.smartbox.hardware.reader;

import dev.smartbox.hardware.decode.LineBuffer;
import dev.smartbox.hardware.decode.RawCard;
import dev.smartbox.hardware.decode.TypedText;
import dev.smartbox.protocol.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;

/** One card number or {@code pin:} on each line. Repeated lines all count, and a bad line is answered too. */
final class StdinTransport implements Transport {
    private static final String PIN = "pin:";
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Supplier<ReaderSpec> inForce;
    private final InputStream input;

    StdinTransport(Supplier<ReaderSpec> inForce, InputStream input) {
        this.inForce = inForce;
        this.input = input;
    }

    @Override
    public void run(FrameIntake intake) throws IOException {
        intake.connected();

        LineBuffer line = new LineBuffer();
        int next;
        do {
            next = input.read();
            if (next == -1 || next == '\n' || next == '\r') {
                line.take().ifPresentOrElse(text -> read(text, intake), () -> refuse(LineBuffer.TOO_LONG, intake));
            } else {
                line.add((byte) next);
            }
        } while (next != -1 && !Thread.currentThread().isInterrupted());
    }

    private void read(String line, FrameIntake intake) {
        String text = line.replace(BYTE_ORDER_MARK, "").strip();
        if (text.regionMatches(true, 0, PIN, 0, PIN.length())) {
            intake.deliver(new ReaderInput.PinText(text.substring(PIN.length()).strip()));
        } else if (!text.isEmpty()) {
            ReaderSpec spec = inForce.get();
            RawCard raw = new TypedText(text);
            spec.format()
                    .numberOf(raw, spec.radix())
                    .ifPresentOrElse(number -> intake.deliver(new ReaderInput.Card(number, raw)), () -> {
                        intake.deliver(new ReaderInput.Unnumbered(raw));
                        refuse(Message.of("frame.line-no-number", spec.format()), intake);
                    });
        }
    }

    private static void refuse(Message reason, FrameIntake intake) {
        intake.refuse(reason);
        intake.deliver(new ReaderInput.Unreadable(reason));
    }
}
