package dev.smartbox.kiosk;

import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.kiosk.terminal.MenuSocket;
import dev.smartbox.kiosk.terminal.TextMenu;
import dev.smartbox.kiosk.time.SystemClocks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code kiosk menu}. */
@Command(name = "menu", description = "Opens the maintenance menu, whether or not the kiosk is running.")
final class MenuCommand implements Runnable {
    @Mixin
    KioskDataOption data = new KioskDataOption();

    @Override
    public void run() {
        if (!MenuSocket.relay(data.path, System.in, System.out)) {
            runDirectly();
        }
    }

    private void runDirectly() {
        try (KioskWiring kiosk =
                KioskWiring.open(data.path, new SettingsFile(data.path).read(), SystemClocks.real(), HttpLink::new)) {
            // Ctrl-C must not leave the relay on.
            Runtime.getRuntime().addShutdownHook(new Thread(kiosk::close));
            long waitingBefore = kiosk.status().pendingEvents();

            System.out.println("The kiosk is not running, and cannot start until this menu is closed.");
            new TextMenu(kiosk.maintenance(), System.in, System.out).run();

            if (kiosk.status().pendingEvents() > waitingBefore) {
                kiosk.uploads().uploadAll();
            }
        }
    }
}
