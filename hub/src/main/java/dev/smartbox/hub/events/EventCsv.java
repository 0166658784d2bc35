package dev.smartbox.hub.events;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.protocol.text.Language;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Events as a file for a spreadsheet, written as they are read.
 *
 * @param wording puts a column's name, a result or a reason into the reader's words
 */
public record EventCsv(Dialect dialect, ZoneId zone, UnaryOperator<String> wording) {
    public static final List<String> COLUMNS =
            List.of("at", "machineName", "name", "granted", "reason", "clockTrusted", "userId", "machineId", "id");

    /** Excel reads this form as a date and time whatever its language. */
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

    /** Also after a separator inside a cell: a spreadsheet that expects another dialect starts a new cell there. */
    private static final Pattern FORMULA = Pattern.compile("(?<![^,;\\t\\r\\n])(?=[\\h\\v\"]*[=+\\-@＝＋－＠])");

    /** Excel splits UTF-8 at its own language's separator, and UTF-16 at tabs in every language. */
    public enum Dialect {
        COMMA(','),
        SEMICOLON(';'),
        EXCEL('\t');

        private final char separator;

        Dialect(char separator) {
            this.separator = separator;
        }

        /** The query's {@code dialect}; failing that, the one that Excel expects in the caller's first language. */
        static Dialect of(Call call) {

            return call.query("dialect").map(Dialect::named).orElse(call.language() == Language.PL ? SEMICOLON : COMMA);
        }

        private static Dialect named(String name) {
            return Stream.of(values())
                    .filter(dialect -> dialect.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalid("bad_dialect"));
        }

        private Charset charset() {
            return this == EXCEL ? UTF_16LE : UTF_8;
        }
    }

    public Reply of(Stream<Event> events) {
        return (response, language) -> {
            response.header("Content-Type", "text/csv; charset=" + (dialect == Dialect.EXCEL ? "utf-16" : "utf-8"))
                    .header("Content-Disposition", "attachment; filename=\"events.csv\"");
            try {
                write(events, new BufferedWriter(new OutputStreamWriter(response.outputStream(), dialect.charset())));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** The file is closed only after its last row, so that a failure on the way breaks the download off. */
    private void write(Stream<Event> events, Writer out) throws IOException {
        out.write('\uFEFF');
        CSVPrinter printer =
                CSVFormat.EXCEL.builder().setDelimiter(dialect.separator).get().print(out);
        printer.printRecord(COLUMNS.stream().map(wording).toList());
        for (Iterator<Event> rest = events.iterator(); rest.hasNext(); ) {
            printer.printRecord(cells(rest.next()));
        }
        printer.close();
    }

    private List<String> cells(Event event) {
        return Stream.of(
                        TIME.format(event.at().atZone(zone)),
                        event.machineName(),
                        requireNonNullElse(event.name(), ""),
                        wording.apply(String.valueOf(event.granted())),
                        event.reason() == null ? "" : wording.apply(event.reason()),
                        wording.apply(String.valueOf(event.clockTrusted())),
                        requireNonNullElse(event.userId(), ""),
                        event.machineId(),
                        event.id())
                .map(cell -> FORMULA.matcher(cell).replaceAll("'"))
                .toList();
    }
}
