package dev.smartbox.testbed.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.program.Failure;
import dev.smartbox.program.Terminal;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Scanner;
import java.util.regex.Pattern;

/** The commands that can be typed once the tour is over. */
final class Prompt {
    private static final Pattern CARD_OR_PIN = Pattern.compile("(?=.*\\d)\\S{1,64}");
    private static final String HELP = """
            Type a number to swipe that card, or:
              off NUMBER, on NUMBER   switch an employee off or on in ErgoFlow
              hire                    add an employee to ErgoFlow
              sync                    have the hub read ErgoFlow
              cut, restore            the kiosk's network
              pin:12345678            enter a visitor's PIN, issued in the hub's panel
              status, help, quit      Ctrl-C also stops everything""";

    private final DemoFactory factory;
    private final PrintWriter out;
    private volatile boolean quit;

    Prompt(DemoFactory factory, PrintWriter out) {
        this.factory = factory;
        this.out = out;
    }

    void welcome() {
        out.println();
        out.println("Hub       " + factory.hub().url().resolve("/dashboard/"));
        out.println("Admin     " + HubClient.ADMIN_EMAIL);
        out.println("Password  " + factory.adminPassword());
        out.println("Kiosk     " + factory.screen().resolve("/"));
        out.println("New kiosk " + factory.newScreen().resolve("/"));
        factory.joinCode()
                .ifPresent(
                        code -> out.println("Its code  " + code + "   Type it in the panel, under Kiosks › Joining."));
        out.println("\nCards to try, here or on the kiosk's screen:");
        out.print(factory.cards().lines("  ").indent(2));
        out.println("  pin:" + factory.visitorPin() + "  A visitor's PIN");
        out.println(
                "A granted swipe opens the tool crib on the kiosk's screen. What you take appears in the panel, under Records.");
        out.println(
                "The new kiosk requires a forklift licence. Only the first card has one, and it ends in five days.");
        out.println(
                "The panel's warehouse gate is only generated history, so it soon goes offline and raises an alert.");
        out.println("\n" + HELP + "\n");
    }

    /** Returns on "quit". The end of the input is no reason to stop: there may be no terminal. */
    void serve(InputStream input) {
        Thread.ofPlatform().daemon().name("prompt").start(() -> read(input));
        Wait.until("the demo was stopped", Duration.ofNanos(Long.MAX_VALUE), () -> {
            factory.requireRunning();
            return quit;
        });
    }

    private void read(InputStream input) {
        Scanner lines = new Scanner(input, UTF_8);
        for (showMark(); lines.hasNextLine(); showMark()) {
            try {
                obey(lines.nextLine().strip());
            } catch (Failure | UncheckedIOException failure) {
                out.println("   " + Failure.causeOf(failure));
            }
            if (quit) {
                return;
            }
        }
    }

    private void showMark() {
        if (Terminal.isInteractive()) {
            out.print("> ");
            out.flush();
        }
    }

    private void obey(String line) {
        String[] words = line.split("\\s+", 2);
        String rest = words.length == 2 ? words[1] : "";
        switch (words[0].toLowerCase(Locale.ROOT)) {
            case "" -> {}
            case "off" -> changed(factory.staff().switchOff(employee(rest)), "switched off");
            case "on" -> changed(factory.staff().switchOn(employee(rest)), "switched on");
            case "hire" -> changed(factory.staff().hire(), "hired");
            case "sync" -> factory.sync();
            case "cut" -> factory.cut();
            case "restore" -> factory.restore();
            case "status" -> factory.showStatus();
            case "help", "?" -> welcome();
            case "quit", "exit" -> quit = true;
            default -> swipe(line);
        }
    }

    private void swipe(String line) {
        if (!CARD_OR_PIN.matcher(line).matches()) {
            throw new Failure("That is neither a card's number nor a command; type 'help'.");
        }
        factory.swipe(line);
    }

    private SimulatedEmployee employee(String number) {
        return CardNumber.parse(number)
                .flatMap(card -> factory.staff().find(card.value()))
                .orElseThrow(() -> new Failure("Give an employee's number, such as "
                        + factory.cards().good().getFirst().number() + "."));
    }

    private void changed(SimulatedEmployee employee, String how) {
        out.printf(
                "   %s (%s) is %s in ErgoFlow. Type 'sync' to tell the hub.%n",
                employee.name(), employee.number(), how);
    }
}
