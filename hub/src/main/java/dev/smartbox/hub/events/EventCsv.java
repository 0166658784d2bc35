package dev.smartbox.hub.events;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.web.CsvDownload;
import dev.smartbox.hub.web.Reply;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Events as a file for a spreadsheet.
 *
 * @param wording puts a column's name, a result or a reason into the reader's words
 */
public record EventCsv(CsvDownload file, UnaryOperator<String> wording) {
    public static final List<String> COLUMNS =
            List.of("at", "machineName", "name", "granted", "reason", "clockTrusted", "userId", "machineId", "id");

    public Reply of(Stream<Event> events) {
        return file.of("events.csv", COLUMNS.stream().map(wording).toList(), events, this::cells);
    }

    private List<String> cells(Event event) {
        return List.of(
                file.time(event.at()),
                event.machineName(),
                requireNonNullElse(event.name(), ""),
                wording.apply(String.valueOf(event.granted())),
                event.reason() == null ? "" : wording.apply(event.reason()),
                wording.apply(String.valueOf(event.clockTrusted())),
                requireNonNullElse(event.userId(), ""),
                event.machineId(),
                event.id());
    }
}
