package dev.smartbox.kiosk;

import dev.smartbox.hardware.decode.Capture;
import dev.smartbox.hardware.decode.RawCard;
import dev.smartbox.kiosk.failure.KioskFailure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kiosk decode}. */
@Command(name = "decode", description = "Prints the canonical number of each card in a reader's output.")
final class DecodeCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec command;

    @Option(names = "--protocol", required = true, paramLabel = "P", description = "A serial protocol, or wiegand.")
    String protocol = "";

    @Option(names = "--hex", paramLabel = "BYTES", description = "What a serial reader sent, in hex.")
    @Nullable
    String hex;

    @Option(
            names = "--bits",
            paramLabel = "BITS",
            description = "What a Wiegand reader sent, with a comma between frames.")
    @Nullable
    String bits;

    @Option(names = "--format", paramLabel = "F", description = "How to write the number; each protocol has a default.")
    @Nullable
    String format;

    @Option(names = "--radix", paramLabel = "10|16", description = "How to read typed text as a number.")
    int radix = 10;

    @Override
    public void run() {
        Capture capture = UsageErrors.checked(command, () -> Capture.decode(protocol, hex, bits, format, radix));
        if (capture.cards().isEmpty()) {
            throw new KioskFailure(capture.whyEmpty());
        }
        capture.cards().forEach(card -> UsageErrors.out(command).println(card.value()));
        if (capture.randomId()) {
            UsageErrors.err(command).println(RawCard.RANDOM_ID);
        }
    }
}
