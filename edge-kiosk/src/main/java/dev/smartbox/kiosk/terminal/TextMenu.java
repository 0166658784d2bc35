package dev.smartbox.kiosk.terminal;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hardware.output.Outputs;
import dev.smartbox.kiosk.maintenance.ConnectionCheck;
import dev.smartbox.kiosk.maintenance.ConnectionCheck.Finding;
import dev.smartbox.kiosk.maintenance.KioskStatus;
import dev.smartbox.kiosk.maintenance.Maintenance;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.KioskEvent;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** The maintenance menu in a terminal. Whoever may open the data folder may use it, so it asks for no PIN. */
public final class TextMenu {
    private final Maintenance maintenance;
    private final Dialogue dialogue;

    private record Item(String label, Runnable action) {}

    public TextMenu(Maintenance maintenance, InputStream in, OutputStream out) {
        this.maintenance = maintenance;
        dialogue = new Dialogue(in, out);
    }

    /** Until "q" or the end of input. */
    public void run() {
        List<Item> items = List.of(
                new Item("Status", () -> show(maintenance.status())),
                new Item("Sync now", () -> showSync(maintenance.syncNow())),
                new Item("Rebuild the cache", () -> showSync(maintenance.rebuildCache())),
                new Item("Recent events", this::showEvents),
                new Item("Test relay, light and buzzer", this::testOutputs),
                new Item("Confirm the time", this::confirmTime),
                new Item("Enroll again", this::enrollAgain),
                new Item("Connection check", this::checkConnection),
                new Item("Reader set-up", new TextReaderSetup(maintenance, dialogue)::run));

        dialogue.say(("SmartBox kiosk " + maintenance.status().name()).strip());
        boolean goOn = true;
        while (goOn) {
            dialogue.say("");
            dialogue.list(items, Item::label);
            dialogue.say("  q  Quit");
            goOn = serveOne(items);
        }
    }

    private boolean serveOne(List<Item> items) {
        try {
            String answer = dialogue.ask("Choice:").orElse("q");
            if (answer.matches("(?i)q|quit|exit|0")) {
                return false;
            }
            if (!answer.isEmpty()) {
                Dialogue.numbered(answer, items).action().run();
            }
        } catch (Failure | StoreFailure refusal) {
            dialogue.say(String.valueOf(refusal.getMessage()));
        }
        return true;
    }

    private void show(KioskStatus status) {
        dialogue.row(
                "Hub", status.hub() + (status.online() ? ", online" : ", offline, because " + status.offlineBecause()));
        dialogue.row("Cache", cache(status));
        dialogue.row(
                "Last sync",
                status.lastSyncAt() == null
                        ? "never"
                        : local(status.lastSyncAt(), status) + age(status.lastSyncAt(), status));
        dialogue.row("Waiting", status.pendingEvents() + (status.pendingEvents() == 1 ? " event" : " events"));
        dialogue.row("Clock", clock(status));
        status.readers()
                .forEach(reader -> dialogue.row("Reader", reader.spec() + ", " + TextReaderSetup.describe(reader)));
        if (status.readers().isEmpty()) {
            dialogue.row("Reader", "none is running");
        }
        dialogue.row("Disk", status.freeBytes() / 1_000_000 + " MB free");
        dialogue.row("Version", status.version());
        status.faults().forEach(fault -> dialogue.row("Fault", fault));
    }

    private static String cache(KioskStatus status) {
        return "version %d, people: %d, cards and PINs: %d%s"
                .formatted(
                        status.cacheVersion(),
                        status.users(),
                        status.credentials(),
                        status.rebuilding() ? ", to be rebuilt" : "");
    }

    private static String age(Instant lastSyncAt, KioskStatus status) {
        Duration age = Duration.between(lastSyncAt, status.time());
        return status.clockTrusted() && !age.isNegative()
                ? " (%d h %d min ago)".formatted(age.toHours(), age.toMinutesPart())
                : "";
    }

    private static String clock(KioskStatus status) {
        return local(status.time(), status) + " " + status.zone()
                + (status.clockTrusted() ? ", trusted" : ", not confirmed");
    }

    private static String local(Instant time, KioskStatus status) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").format(time.atZone(status.zone()));
    }

    private void showSync(KioskStatus status) {
        dialogue.say(
                status.online()
                        ? "Synced: " + cache(status) + "."
                        : "Offline, because " + status.offlineBecause() + ".");
    }

    private void showEvents() {
        KioskStatus status = maintenance.status();
        List<KioskEvent> events = maintenance.recentEvents();
        if (events.isEmpty()) {
            dialogue.say("There are no events.");
        }
        for (KioskEvent event : events) {
            dialogue.say("  %s  %-16s  %s"
                    .formatted(
                            local(event.at(), status),
                            requireNonNullElse(event.reason(), "granted"),
                            requireNonNullElse(event.name(), ""))
                    .stripTrailing());
        }
    }

    private void testOutputs() {
        List<Outputs.Part> parts = List.of(Outputs.Part.values());
        dialogue.list(parts, TextMenu::inWords);
        dialogue.pick("Part, or Enter to go back:", parts).ifPresent(part -> {
            boolean wired = maintenance.test(part);
            dialogue.say(
                    wired
                            ? "The " + inWords(part) + " should be on now."
                            : "The " + inWords(part) + " has no pin in kiosk.toml.");
            maintenance.status().faults().forEach(fault -> dialogue.row("Fault", fault));
        });
    }

    private void confirmTime() {
        dialogue.row("Clock", clock(maintenance.status()));
        dialogue.ask("Type the time as 2026-01-05 14:30, y if it is right, or Enter to go back:")
                .filter(answer -> !answer.isEmpty())
                .ifPresent(answer -> dialogue.row(
                        "Clock", clock(maintenance.confirmTime(answer.matches("(?i)y|yes") ? "" : answer))));
    }

    private void enrollAgain() {
        String hub = dialogue.ask("Hub, or Enter for " + maintenance.status().hub() + ":")
                .orElse("");
        dialogue.ask("Code from the hub's panel, or Enter to go back:")
                .filter(code -> !code.isEmpty())
                .ifPresent(code -> {
                    KioskStatus status = maintenance.enrollAgain(hub, code);
                    dialogue.say("Enrolled at " + status.hub() + ".");
                    showSync(status);
                });
    }

    private void checkConnection() {
        for (Finding finding : maintenance.checkConnection()) {
            dialogue.row(inWords(finding.step()), (finding.passed() ? "ok      " : "FAILED  ") + finding.detail());
        }
    }

    private static String inWords(Enum<?> value) {
        return value == ConnectionCheck.Step.TLS
                ? value.name()
                : value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
