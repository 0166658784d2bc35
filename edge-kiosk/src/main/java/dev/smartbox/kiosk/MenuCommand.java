package dev.smartbox.kiosk;

import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.kiosk.terminal.MenuSocket;
import dev.smartbox.kiosk.terminal.TextMenu;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.program.Terminal;
import dev.smartbox.protocol.text.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kiosk menu}. */
@Command(name = "menu", description = "Opens the maintenance menu, whether or not the kiosk is running.")
final class MenuCommand implements Runnable {
    @Mixin
    KioskDataOption data = new KioskDataOption();

    @Spec
    @Nullable
    CommandSpec command;

    @Option(
            names = "--language",
            paramLabel = "pl|en",
            description = "By default the kiosk's language in a terminal, and English with a pipe or a file.")
    @Nullable
    String languageTag;

    @Override
    public void run() {
        Language language = language();
        if (!MenuSocket.relay(data.path, System.in, System.out, language)) {
            runDirectly(language);
        }
    }

    /** Null for the kiosk's own language. A script gets English, so that a setting cannot change what it reads. */
    private @Nullable Language language() {
        String tag = languageTag;
        if (tag == null) {
            return Terminal.isInteractive() ? null : Language.EN;
        }
        return UsageErrors.checked(command, () -> LocalSettings.languageNamed(tag));
    }

    private void runDirectly(@Nullable Language language) {
        try (KioskWiring kiosk =
                KioskWiring.open(data.path, new SettingsFile(data.path).read(), SystemClocks.real(), HttpLink::new)) {
            // Ctrl-C must not leave the relay on.
            Runtime.getRuntime().addShutdownHook(new Thread(kiosk::close));
            long waitingBefore = kiosk.status().pendingEvents();

            new TextMenu(kiosk.maintenance(), System.in, System.out, language).runWithStoppedKiosk();

            if (kiosk.status().pendingEvents() > waitingBefore) {
                kiosk.uploads().uploadAll();
            }
        }
    }
}
