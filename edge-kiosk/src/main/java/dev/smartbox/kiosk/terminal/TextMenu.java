package dev.smartbox.kiosk.terminal;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hardware.output.Outputs;
import dev.smartbox.kiosk.maintenance.Maintenance;
import dev.smartbox.kiosk.maintenance.MenuSync;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The maintenance menu in a terminal. It asks for no PIN, because only those who may open the data folder can reach it.
 * Scripts depend on the numbers of its items and on its English text.
 */
public final class TextMenu {
    private final Maintenance maintenance;
    private final Dialogue dialogue;
    private final TextStatus show;

    private record Item(String labelCode, Runnable action) {}

    /** @param language null for the language that the kiosk is set to */
    public TextMenu(Maintenance maintenance, InputStream in, OutputStream out, @Nullable Language language) {
        this.maintenance = maintenance;
        dialogue = new Dialogue(in, out, requireNonNullElse(language, maintenance.language()));
        show = new TextStatus(dialogue);
    }

    public void runWithStoppedKiosk() {
        dialogue.say("terminal.not-running");
        run();
    }

    /** Runs until "q" or the end of input. */
    void run() {
        List<Item> items = List.of(
                new Item("menu.item.status", () -> show.all(maintenance.status())),
                new Item("menu.item.sync", () -> show.afterSync(maintenance.syncNow())),
                new Item("menu.item.rebuild", () -> show.afterSync(maintenance.rebuildCache())),
                new Item("menu.item.events", () -> show.events(maintenance.recentEvents(), maintenance.status())),
                new Item("terminal.test-outputs", this::testOutputs),
                new Item("menu.item.time", this::confirmTime),
                new Item("menu.item.enroll", this::enrollAgain),
                new Item("menu.item.check", () -> show.findings(maintenance.checkConnection())),
                new Item("menu.item.readers", new TextReaderSetup(maintenance, dialogue)::run));

        dialogue.print(
                dialogue.text("terminal.title", maintenance.status().name()).strip());
        boolean goOn = true;
        while (goOn) {
            dialogue.print("");
            dialogue.list(items, item -> dialogue.text(item.labelCode()));
            dialogue.print("  q  " + dialogue.text("terminal.quit"));
            goOn = serveOne(items);
        }
    }

    private boolean serveOne(List<Item> items) {
        try {
            String answer = dialogue.ask("terminal.ask-choice").orElse("q");
            if (answer.matches("(?i)q|quit|exit|0")) {
                return false;
            }
            if (!answer.isEmpty()) {
                Dialogue.numbered(answer, items).action().run();
            }
        } catch (Failure | StoreFailure refusal) {
            dialogue.say(Message.from(refusal));
        }
        return true;
    }

    private void testOutputs() {
        List<Outputs.Part> parts = List.of(Outputs.Part.values());
        dialogue.list(parts, this::nameOf);
        dialogue.pick("terminal.ask-part", parts).ifPresent(part -> {
            dialogue.say(maintenance.test(part) ? "terminal.part-on" : "terminal.part-unwired", nameOf(part));
            show.faults(maintenance.status());
        });
    }

    private String nameOf(Outputs.Part part) {
        return dialogue.text("menu.part." + part)
                .toLowerCase(dialogue.language().locale());
    }

    private void confirmTime() {
        show.clock(maintenance.status());
        dialogue.ask("terminal.ask-time")
                .filter(answer -> !answer.isEmpty())
                .ifPresent(answer -> setTime(Dialogue.isYes(answer) ? "" : answer));
    }

    /** Scripts expect no further question, so the warning follows the change. Confirming again corrects a mistake. */
    private void setTime(String typed) {
        Message doubt = maintenance.previewTime(typed).doubt();
        show.clock(maintenance.confirmTime(typed));
        if (doubt != null) {
            dialogue.say("terminal.time-doubt", doubt);
        }
    }

    private void enrollAgain() {
        String hub =
                dialogue.ask("terminal.ask-hub", maintenance.status().hub()).orElse("");
        dialogue.ask("terminal.ask-code").filter(code -> !code.isEmpty()).ifPresent(code -> {
            MenuSync sync = maintenance.enrollAgain(hub, code);
            dialogue.say("terminal.enrolled", sync.status().hub());
            show.afterSync(sync);
        });
    }
}
