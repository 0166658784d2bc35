package dev.smartbox.kiosk.settings;

import dev.smartbox.hardware.output.OutputSettings;
import dev.smartbox.hardware.reader.ReaderSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The settings in force.
 *
 * @param readersByFlag whether {@code --reader} has overridden the file's readers
 * @param port 0 for any free one
 * @param language "pl" or "en"
 */
public record LocalSettings(
        List<ReaderSpec> readers,
        boolean readersByFlag,
        int port,
        Duration syncInterval,
        String language,
        boolean clockBattery,
        OutputSettings outputs) {
    public static final int MAX_READERS = 8;
    public static final int MAX_PORT = 65_535;
    public static final int MAX_SYNC_SECONDS = 86_400;

    public static final LocalSettings DEFAULT =
            new LocalSettings(List.of(), false, 8090, Duration.ofSeconds(60), "pl", false, OutputSettings.NONE);

    /** Refuses, with a sentence, readers that cannot work side by side. */
    public LocalSettings {
        readers = List.copyOf(readers);
        if (readers.size() > MAX_READERS) {
            throw new IllegalArgumentException("A kiosk has at most " + MAX_READERS + " readers.");
        }

        Set<String> taken = new HashSet<>();
        outputs.pins().forEach(pin -> taken.add("GPIO " + pin.gpio()));
        for (ReaderSpec reader : readers) {
            for (String input : inputsOf(reader)) {
                if (!taken.add(input)) {
                    throw new IllegalArgumentException(
                            "The reader " + reader + " needs " + input + ", which is taken.");
                }
            }
        }
    }

    /** What a reader needs for itself alone. Two names of one device count as one. */
    public static List<String> inputsOf(ReaderSpec reader) {
        return reader instanceof ReaderSpec.WiegandPins pins
                ? List.of("GPIO " + pins.d0(), "GPIO " + pins.d1())
                : List.of(reader.device().map(LocalSettings::realName).orElse("standard input"));
    }

    private static String realName(Path device) {
        try {
            return device.toRealPath().toString();
        } catch (IOException unplugged) {
            return device.toString();
        }
    }

    public LocalSettings withReaders(List<ReaderSpec> others) {
        return new LocalSettings(others, readersByFlag, port, syncInterval, language, clockBattery, outputs);
    }

    public LocalSettings withReaderFlags(List<ReaderSpec> flagged) {
        return new LocalSettings(flagged, true, port, syncInterval, language, clockBattery, outputs);
    }

    public LocalSettings withPort(int other) {
        return new LocalSettings(readers, readersByFlag, other, syncInterval, language, clockBattery, outputs);
    }

    public LocalSettings withSyncInterval(Duration other) {
        return new LocalSettings(readers, readersByFlag, port, other, language, clockBattery, outputs);
    }
}
