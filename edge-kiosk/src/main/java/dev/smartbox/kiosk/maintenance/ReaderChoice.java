package dev.smartbox.kiosk.maintenance;

import dev.smartbox.hardware.reader.Ports;
import dev.smartbox.hardware.reader.ReaderSpec;
import dev.smartbox.protocol.text.Message;
import java.util.List;
import java.util.stream.Stream;

/** A place where a reader may be, and the specs to try there. */
public record ReaderChoice(Message place, boolean inUse, List<String> specs) {
    private static final ReaderSpec USUAL_WIEGAND = ReaderSpec.parse("wiegand:17,27");

    /** The readers that are set, then every port of this computer. */
    static List<ReaderChoice> all(List<ReaderSpec> set) {
        Stream<ReaderChoice> known =
                set.stream().distinct().map(spec -> of(Message.verbatim(spec.toString()), true, List.of(spec)));
        Stream<ReaderChoice> ports = Ports.list().stream().map(port -> of(port.description(), false, port.specs()));
        Stream<ReaderChoice> wiegand = Stream.of(USUAL_WIEGAND)
                .filter(spec -> !set.contains(spec))
                .map(spec -> of(Message.verbatim("Wiegand, GPIO 17 + 27"), false, List.of(spec)));
        return Stream.of(known, ports, wiegand).flatMap(choices -> choices).toList();
    }

    private static ReaderChoice of(Message place, boolean inUse, List<ReaderSpec> specs) {
        return new ReaderChoice(
                place, inUse, specs.stream().map(ReaderSpec::toString).toList());
    }
}
