package dev.smartbox.kiosk.terminal;

import dev.smartbox.kiosk.maintenance.CardSpelling;
import dev.smartbox.kiosk.maintenance.Maintenance;
import dev.smartbox.kiosk.maintenance.ReaderChoice;
import dev.smartbox.kiosk.maintenance.ReaderSetup;
import dev.smartbox.kiosk.swipe.Readers;
import dev.smartbox.program.Failure;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Reader set-up in a terminal: choose a port, swipe a card, choose the format that finds its holder. */
final class TextReaderSetup {
    private static final int SECONDS_TO_SWIPE = 30;

    private final Maintenance maintenance;
    private final Dialogue dialogue;

    TextReaderSetup(Maintenance maintenance, Dialogue dialogue) {
        this.maintenance = maintenance;
        this.dialogue = dialogue;
    }

    static String describe(Readers.State reader) {
        return (reader.connected() ? "connected" : "not connected")
                + (reader.badFrames() > 0 ? ", bad frames: " + reader.badFrames() : "")
                + (reader.problem() == null ? "" : ". " + reader.problem());
    }

    void run() {
        chooseReader().map(this::awaitCard).flatMap(this::chooseSpelling).ifPresent(this::save);
    }

    private Optional<String> chooseReader() {
        List<ReaderChoice> choices = maintenance.readerChoices();
        dialogue.list(choices, choice -> choice.place() + (choice.inUse() ? " (in use)" : ""));
        return dialogue.ask("Number, a reader spec, or Enter to go back:")
                .filter(answer -> !answer.isEmpty())
                .flatMap(answer -> answer.matches("[0-9]+")
                        ? chooseProtocol(Dialogue.numbered(answer, choices).specs())
                        : Optional.of(answer));
    }

    private Optional<String> chooseProtocol(List<String> specs) {
        if (specs.size() == 1) {
            return Optional.of(specs.getFirst());
        }
        dialogue.list(specs, spec -> spec);
        return dialogue.pick("Protocol, or Enter to go back:", specs);
    }

    private List<CardSpelling> awaitCard(String spec) {
        try (ReaderSetup setup = maintenance.tryReader(spec)) {
            dialogue.say("Swipe a card within " + SECONDS_TO_SWIPE + " seconds. It will open nothing.");
            String problem = null;
            for (int second = 0; second < SECONDS_TO_SWIPE; second++) {
                ReaderSetup.Observation seen = setup.look(Duration.ofSeconds(1));
                if (!seen.spellings().isEmpty()) {
                    return seen.spellings();
                }
                if (seen.reader() == null) {
                    throw new Failure("The set-up was ended from elsewhere.");
                }
                if (seen.reader().problem() != null && !seen.reader().problem().equals(problem)) {
                    problem = seen.reader().problem();
                    dialogue.row("Reader", describe(seen.reader()));
                }
            }
            throw new Failure("No card was read. Check the wiring, or try another protocol.");
        }
    }

    private Optional<CardSpelling> chooseSpelling(List<CardSpelling> spellings) {
        dialogue.list(
                spellings,
                way -> "%-25s %-22s %s"
                        .formatted(
                                way.format(), way.number(), way.holder() == null ? "" : "<- matches " + way.holder()));
        if (spellings.getFirst().holder() == null) {
            dialogue.say(
                    "No format gives a card in the cache. Compare these with the number in ErgoFlow, or sync first.");
        }
        return dialogue.pick("Format to save, or Enter to go back:", spellings);
    }

    private void save(CardSpelling spelling) {
        boolean keepOthers = !maintenance.hasOtherReaders(spelling.spec())
                || !dialogue.ask("Keep the other readers? [Y/n]").orElse("").matches("(?i)n|no");
        maintenance.saveReader(spelling.spec(), keepOthers);
        dialogue.say("Saved " + spelling.spec() + " in kiosk.toml.");
        if (maintenance.isReaderOverridden()) {
            dialogue.say(
                    "This kiosk was started with --reader, which will override that at the next start. Remove the flag.");
        }
    }
}
