package dev.smartbox.hardware.reader;

import dev.smartbox.hardware.decode.Choices;
import dev.smartbox.hardware.decode.NamedFormat;
import dev.smartbox.hardware.decode.Payload;
import dev.smartbox.hardware.decode.SerialProtocol;
import dev.smartbox.hardware.decode.Wiegand;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses {@code kind:place?name=value&name=value}. */
final class SpecText {
    static final int MAX_LENGTH = 300;

    private static final List<String> KINDS = List.of("stdin", "serial", "wiegand", "keyboard");
    private static final List<Integer> BAUDS =
            List.of(1200, 2400, 4800, 9600, 14_400, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 921_600);
    private static final Pattern PINS = Pattern.compile("([0-9]{1,4}) *, *([0-9]{1,4})");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\v]");

    private SpecText() {}

    static ReaderSpec parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new InvalidValue("spec.too-long", MAX_LENGTH);
        }
        String[] headAndQuery = text.strip().split("\\?", 2);
        String[] kindAndPlace = headAndQuery[0].split(":", 2);
        String place = kindAndPlace.length > 1 ? kindAndPlace[1].strip() : "";
        String query = headAndQuery.length > 1 ? headAndQuery[1] : "";

        return switch (Choices.pickOrRefuse("spec.unknown-kind", kindAndPlace[0], KINDS)) {
            case "serial" -> serial(place, new SpecOptions(query, "protocol", "baud", "format", "radix"));
            case "wiegand" -> wiegand(place, new SpecOptions(query, "format", "bits", "via"));
            case "keyboard" -> keyboard(place, new SpecOptions(query, "format", "radix"));
            default -> stdin(place, new SpecOptions(query, "format", "radix"));
        };
    }

    private static ReaderSpec stdin(String place, SpecOptions options) {
        if (!place.isEmpty()) {
            throw new InvalidValue("spec.stdin-device");
        }
        return new ReaderSpec.Stdin(options.format(NamedFormat.TEXT), options.radix());
    }

    private static ReaderSpec serial(String place, SpecOptions options) {
        Path path = device(place, "serial:/dev/ttyUSB0?protocol=rdm6300");
        SerialProtocol protocol = options.choice("protocol", SerialProtocol.all())
                .orElseThrow(() -> new InvalidValue("spec.no-protocol", Choices.list(SerialProtocol.all())));
        if (options.radix() != 10 && protocol.payload() != Payload.TEXT) {
            throw new InvalidValue("spec.radix-for-bits", protocol);
        }

        int baud = options.choice("baud", BAUDS).orElse(protocol.defaultBaud());
        return new ReaderSpec.Serial(path, protocol, baud, options.format(protocol.defaultFormat()), options.radix());
    }

    private static ReaderSpec wiegand(String place, SpecOptions options) {
        Matcher pins = PINS.matcher(place);
        if (!pins.matches()) {
            throw new InvalidValue("spec.no-pins");
        }
        return new ReaderSpec.WiegandPins(
                Integer.parseInt(pins.group(1)),
                Integer.parseInt(pins.group(2)),
                options.choice("via", List.of(ReaderSpec.Via.values())).orElse(ReaderSpec.Via.AUTO),
                options.format(Wiegand.DEFAULT_FORMAT),
                options.lengths());
    }

    private static ReaderSpec keyboard(String place, SpecOptions options) {
        Path path = device(place, "keyboard:/dev/input/event0");
        return new ReaderSpec.Keyboard(path, options.format(NamedFormat.TEXT), options.radix());
    }

    private static Path device(String place, String example) {
        Message refusal = Message.of("spec.no-path", example);
        if (place.isEmpty() || UNPRINTABLE.matcher(place).find()) {
            throw new InvalidValue(refusal);
        }
        try {
            return Path.of(place);
        } catch (InvalidPathException e) {
            throw new InvalidValue(refusal);
        }
    }
}
