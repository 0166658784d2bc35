package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.KioskReport;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a kiosk last said of itself. A fault that this hub cannot translate stays in the kiosk's own words. */
public record KioskHealth(
        String version, List<Reader> readers, boolean clockTrusted, long pendingEvents, List<Message> faults) {

    /** One reader, and what is wrong with it if anything. */
    public record Reader(
            String spec, boolean connected, @Nullable Message problem) {}

    static KioskHealth of(KioskReport report) {
        List<Message> messages = requireNonNullElse(report.faultMessages(), List.of());
        return new KioskHealth(
                report.version(),
                report.readers().stream()
                        .map(reader -> new Reader(
                                reader.spec(),
                                reader.connected(),
                                reader.problem() == null ? null : best(reader.problemMessage(), reader.problem())))
                        .toList(),
                report.clockTrusted(),
                report.pendingEvents(),
                IntStream.range(0, report.faults().size())
                        .mapToObj(index -> best(
                                index < messages.size() ? messages.get(index) : null,
                                report.faults().get(index)))
                        .toList());
    }

    private static Message best(@Nullable Message message, String sentence) {
        return message != null && message.translatable() ? message : Message.verbatim(sentence);
    }
}
