package dev.smartbox.kiosk.terminal;

import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.kiosk.maintenance.CardSpelling;
import dev.smartbox.kiosk.maintenance.Maintenance;
import dev.smartbox.kiosk.maintenance.ReaderChoice;
import dev.smartbox.kiosk.maintenance.ReaderSetup;
import dev.smartbox.protocol.text.Message;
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

    void run() {
        chooseReader().map(this::awaitCard).flatMap(this::chooseSpelling).ifPresent(this::save);
    }

    private Optional<String> chooseReader() {
        List<ReaderChoice> choices = maintenance.readerChoices();
        dialogue.list(
                choices,
                choice -> choice.inUse()
                        ? dialogue.text("terminal.in-use", choice.place())
                        : choice.place().in(dialogue.language()));
        return dialogue.ask("terminal.ask-reader")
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
        return dialogue.pick("terminal.ask-protocol", specs);
    }

    private List<CardSpelling> awaitCard(String spec) {
        try (ReaderSetup setup = maintenance.tryReader(spec)) {
            dialogue.say("terminal.swipe-now", SECONDS_TO_SWIPE);
            Message problem = null;
            for (int second = 0; second < SECONDS_TO_SWIPE; second++) {
                ReaderSetup.Observation seen = setup.look(Duration.ofSeconds(1));
                if (!seen.spellings().isEmpty()) {
                    return seen.spellings();
                }
                if (seen.reader() == null) {
                    throw new KioskFailure("terminal.setup-ended");
                }
                if (seen.reader().problem() != null && !seen.reader().problem().equals(problem)) {
                    problem = seen.reader().problem();
                    dialogue.row("menu.reader", TextStatus.describe(seen.reader()));
                }
            }
            throw new KioskFailure("terminal.no-card");
        }
    }

    private Optional<CardSpelling> chooseSpelling(List<CardSpelling> spellings) {
        dialogue.list(
                spellings,
                way -> "%-25s %-22s %s"
                        .formatted(
                                way.format().in(dialogue.language()),
                                way.number(),
                                way.holder() == null ? "" : dialogue.text("terminal.matches", way.holder())));
        if (spellings.getFirst().holder() == null) {
            dialogue.say("menu.no-match");
        }
        return dialogue.pick("terminal.ask-format", spellings);
    }

    private void save(CardSpelling spelling) {
        boolean keepOthers = !maintenance.hasOtherReaders(spelling.spec())
                || !Dialogue.isNo(dialogue.ask("terminal.ask-keep").orElse(""));
        maintenance.saveReader(spelling.spec(), keepOthers);
        dialogue.say("terminal.saved", spelling.spec());
        if (maintenance.isReaderOverridden()) {
            dialogue.say("terminal.overridden");
        }
    }
}
