package dev.smartbox.kiosk;

import dev.smartbox.hardware.decode.Capture;
import dev.smartbox.hardware.decode.Format;
import dev.smartbox.hardware.decode.FormatSearch;
import dev.smartbox.hardware.decode.KnownCard;
import dev.smartbox.hardware.decode.RawCard;
import dev.smartbox.kiosk.failure.KioskFailure;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kiosk find-format}. */
@Command(
        name = "find-format",
        description = "Prints each format that turns the cards into their known numbers, best first.")
final class FindFormatCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec command;

    @Option(names = "--protocol", required = true, paramLabel = "P", description = "A serial protocol, or wiegand.")
    String protocol = "";

    @Option(
            names = "--sample",
            required = true,
            paramLabel = "INPUT=NUMBER",
            description =
                    "What the reader sent (bits for wiegand, otherwise hex bytes), and the card's number in ErgoFlow. Give two or more.")
    List<String> samples = new ArrayList<>();

    @Override
    public void run() {
        UsageErrors.checked(command, () -> Capture.protocolNamed(protocol));
        List<KnownCard> cards =
                IntStream.range(0, samples.size()).mapToObj(this::card).toList();
        List<Format> formats = UsageErrors.checked(command, () -> FormatSearch.find(cards));
        if (formats.isEmpty()) {
            throw new KioskFailure(FormatSearch.whyNone(cards));
        }
        formats.forEach(UsageErrors.out(command)::println);

        PrintWriter notes = UsageErrors.err(command);
        if (cards.stream().map(KnownCard::raw).distinct().count() == 1) {
            notes.println("One card can fit a format by chance. Confirm it with a second --sample.");
        }
        if (cards.stream().anyMatch(card -> card.raw().looksRandom())) {
            notes.println(RawCard.RANDOM_ID);
        }
    }

    private KnownCard card(int index) {
        String[] inputAndNumber = samples.get(index).split("=", 2);
        return UsageErrors.checked(command, () -> {
            try {
                if (inputAndNumber.length < 2) {
                    throw new IllegalArgumentException("Write it as INPUT=NUMBER.");
                }
                return KnownCard.of(Capture.onlyCard(protocol, inputAndNumber[0]), inputAndNumber[1]);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("Sample " + (index + 1) + ": " + e.getMessage(), e);
            }
        });
    }
}
