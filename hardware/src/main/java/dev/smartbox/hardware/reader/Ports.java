package dev.smartbox.hardware.reader;

import dev.smartbox.protocol.text.Message;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the devices that may be readers. Each is listed once, under the name most likely to survive a replug. */
public final class Ports {
    private final Set<Path> seen = new HashSet<>();
    private final List<Port> found = new ArrayList<>();

    private Ports() {}

    public static List<Port> list() {
        return under(Path.of("/dev"));
    }

    static List<Port> under(Path dev) {
        Ports ports = new Ports();
        ports.add(Port.Kind.SERIAL, dev.resolve("serial/by-id"), "*", "device.usb-serial");
        ports.add(Port.Kind.SERIAL, dev, "tty{USB,ACM}*", "device.usb-serial");
        ports.add(Port.Kind.SERIAL, dev, "serial[0-9]", "device.built-in-serial");
        ports.add(Port.Kind.SERIAL, dev, "tty{AMA*,S0}", "device.built-in-serial");
        ports.add(Port.Kind.KEYBOARD, dev.resolve("input/by-id"), "*-event-kbd", "device.keyboard");
        ports.add(Port.Kind.KEYBOARD, dev.resolve("input/by-path"), "*-event-kbd", "device.keyboard");
        return List.copyOf(ports.found);
    }

    private void add(Port.Kind kind, Path folder, String glob, String descriptionCode) {
        for (Path path : matching(folder, glob)) {
            target(path)
                    .filter(seen::add)
                    .ifPresent(target -> found.add(
                            new Port(kind, path, describe(descriptionCode, String.valueOf(target.getFileName())))));
        }
    }

    /** On a Pi 5, {@code serial0} leads to the debug connector, and not to the header. */
    private static Message describe(String code, String device) {
        return Message.of(device.equals("ttyAMA10") ? "device.debug-serial" : code, device);
    }

    private static Set<Path> matching(Path folder, String glob) {
        Set<Path> paths = new TreeSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            entries.forEach(paths::add);
            return paths;
        } catch (IOException absentUntilSomethingIsPluggedIn) {
            return Set.of();
        }
    }

    private static Optional<Path> target(Path path) {
        try {
            return Optional.of(path.toRealPath());
        } catch (IOException justUnplugged) {
            return Optional.empty();
        }
    }
}
