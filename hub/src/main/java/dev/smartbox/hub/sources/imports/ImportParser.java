package dev.smartbox.hub.sources.imports;

import dev.smartbox.hub.base.sheets.SheetCell;
import dev.smartbox.hub.base.sheets.SheetDates;
import dev.smartbox.hub.base.sheets.SheetRow;
import dev.smartbox.hub.base.sheets.Spreadsheet;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.PersonDates;
import dev.smartbox.hub.sources.rows.WrittenRow;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.GarbledText;
import dev.smartbox.provisioning.plan.Names;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.Validity;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the table of an import or a list into rows of people. */
public final class ImportParser {
    /** In an import it takes a stored end away, where an empty cell changes nothing. */
    static final Instant NO_END = Instant.parse("9999-12-31T00:00:00Z");

    private static final Set<String> YES =
            Set.of("", "1", "true", "yes", "y", "active", "enabled", "prawda", "tak", "t", "aktywny", "aktywna");
    private static final Set<String> NO =
            Set.of("0", "false", "no", "n", "inactive", "disabled", "falsz", "nie", "nieaktywny", "nieaktywna");

    /** A cell that is merged over the first and the last name is the whole name. Over these, it has no clear meaning. */
    private static final List<ImportColumn> SINGLE_VALUES = List.of(
            ImportColumn.CARD,
            ImportColumn.EMPLOYEE_NUMBER,
            ImportColumn.VALID_FROM,
            ImportColumn.VALID_UNTIL,
            ImportColumn.GROUPS,
            ImportColumn.ACTIVE);

    private static final Pattern OFFSET = Pattern.compile("UTC([+-](?:0\\d|1[0-4]):[0-5]\\d)");

    /** Excel reads the card 077,30210 as a fraction, and saves it as 77,3021. */
    private static final Pattern FRACTION = Pattern.compile("[0-9]*[.,][0-9]+");

    /**
     * What a file says, before its cards are hashed.
     *
     * @param cards as written, by the numbers of their rows
     */
    public record Parsed(ImportFile file, Map<Integer, String> cards) {
        /** For a file whose cards are hashed already. */
        public Parsed(ImportFile file) {
            this(file, Map.of());
        }

        public List<WrittenRow> rows() {
            return file.rows().stream()
                    .map(row -> new WrittenRow(
                            row, Stream.ofNullable(cards.get(row.number())).toList()))
                    .toList();
        }

        @Override
        public String toString() {
            return "Parsed[hidden]";
        }
    }

    private final Map<ImportColumn, Integer> columns = new EnumMap<>(ImportColumn.class);
    private final List<String> ignored = new ArrayList<>();
    private final Map<Integer, String> cards = new HashMap<>();
    private final int width;
    private final boolean wholeList;
    private final ZoneId zone;
    private final GroupCells groupCells;

    private ImportParser(SheetRow header, ZoneId zone, GroupCells groupCells, boolean wholeList) {
        this.wholeList = wholeList;
        this.groupCells = groupCells;
        this.zone = zone;
        width = header.cells().size();
        for (int at = 0; at < width; at++) {
            String heading = Input.cut(Names.tidy(header.cell(at).text()), 60);
            Optional<ImportColumn> column = ImportColumn.withHeading(header.cell(at))
                    .filter(found -> wholeList || found != ImportColumn.ACTIVE);
            if (column.isPresent() && columns.put(column.get(), at) != null) {
                throw new InvalidValue("import.column-twice", heading);
            }
            if (column.isEmpty() && !heading.isEmpty()) {
                ignored.add(heading);
            }
        }
    }

    /** For an import. {@code groups} are the names of those that exist. */
    static Parsed parse(byte[] file, Charset charset, ZoneId zone, List<String> groups) {
        return parse(file, charset, zone, groups, false);
    }

    /** For a list, which also has the column "active". */
    public static Parsed parseList(byte[] file, Charset charset, ZoneId zone, List<String> groups) {
        return parse(file, charset, zone, groups, true);
    }

    private static Parsed parse(byte[] file, Charset charset, ZoneId zone, List<String> groups, boolean wholeList) {
        return Refusal.unlessValid(
                "bad_file", () -> parse(Spreadsheet.read(file, charset, ImportColumn::score), zone, groups, wholeList));
    }

    static Parsed parse(Spreadsheet.Table table, ZoneId zone, List<String> groups, boolean wholeList) {
        ImportParser parser = new ImportParser(table.header(), zone, new GroupCells(groups), wholeList);
        TotalRows totals = new TotalRows(parser::cell);
        List<PulledRow> rows = new ArrayList<>();
        for (SheetRow row : table.rows()) {
            switch (totals.next(row)) {
                case PERSON -> rows.add(parser.read(row));
                case UNCLEAR -> rows.add(parser.refused(row, Message.of("import.maybe-total")));
                case TOTAL -> {}
            }
        }
        return new Parsed(new ImportFile(rows, parser.ignored), parser.cards);
    }

    private String name(SheetRow row) {
        String whole = cell(row, ImportColumn.NAME).text();
        return whole.isEmpty()
                ? cell(row, ImportColumn.FIRST_NAME).text() + " "
                        + cell(row, ImportColumn.LAST_NAME).text()
                : whole;
    }

    private PulledRow read(SheetRow row) {
        try {
            return read(row, name(row));
        } catch (InvalidValue | Refusal problem) {
            return refused(row, Message.from(problem));
        }
    }

    /** A list must still know whose row it is, and whether it switches them off. */
    private PulledRow refused(SheetRow row, Message problem) {
        String employeeNumber =
                wholeList ? ifReadable(() -> employeeNumber(row)).orElse("") : "";
        if (wholeList && employeeNumber.isEmpty()) {
            ifReadable(() -> card(row)).ifPresent(card -> cards.put(row.number(), card));
        }
        boolean active = ifReadable(() -> isActive(row)).orElse(true);
        return new PulledRow(
                row.number(),
                "",
                employeeNumber,
                Names.tidy(name(row)),
                active,
                List.of(),
                false,
                Validity.ALWAYS,
                List.of(),
                problem);
    }

    private static <T> Optional<T> ifReadable(Supplier<@Nullable T> value) {
        try {
            return Optional.ofNullable(value.get());
        } catch (InvalidValue unreadable) {
            return Optional.empty();
        }
    }

    private @Nullable String card(SheetRow row) {
        String card = number(cell(row, ImportColumn.CARD));
        if (card != null && CardNumber.cleaned(card).value().contains(" ")) {
            throw new InvalidValue("import.card-with-words");
        }
        if (card != null && FRACTION.matcher(CardNumber.cleaned(card).value()).matches()) {
            throw new InvalidValue("import.fraction");
        }
        return card;
    }

    /** Keeps its capital letters and zeros, unless it had to be cleaned. Empty if there is none. */
    private String employeeNumber(SheetRow row) {
        String number = number(cell(row, ImportColumn.EMPLOYEE_NUMBER));
        if (number == null) {
            return "";
        }
        CardNumber cleaned = CardNumber.cleaned(number);
        return number.length() <= CardNumber.MAX_LENGTH && cleaned.equals(new CardNumber(number))
                ? number.strip()
                : cleaned.value();
    }

    private boolean isActive(SheetRow row) {
        String text = cell(row, ImportColumn.ACTIVE).text();
        String word = String.join(" ", Names.words(text));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new InvalidValue("row.bad-active", Input.cut(text, 20));
        }
        return YES.contains(word);
    }

    private void requireClearCells(SheetRow row) {
        if (row.hidden()) {
            throw new InvalidValue("import.hidden-row");
        }
        if (row.cells().stream().skip(width).anyMatch(cell -> !cell.text().isEmpty())) {
            throw new InvalidValue("import.too-many-cells");
        }
        if (SINGLE_VALUES.stream().anyMatch(column -> cell(row, column) instanceof SheetCell.Covered)) {
            throw new InvalidValue("import.merged-columns");
        }
        if (columns.values().stream().anyMatch(at -> row.cell(at) instanceof SheetCell.Broken)) {
            throw new InvalidValue("import.broken-cell");
        }
        if (columns.values().stream().anyMatch(at -> row.cell(at) instanceof SheetCell.TooLong)) {
            throw new InvalidValue("import.long-cell", SheetCell.MAX_LENGTH);
        }
    }

    private PulledRow read(SheetRow row, String name) {
        requireClearCells(row);
        if (name.chars().noneMatch(Character::isLetter) || name.length() > Names.MAX_LENGTH) {
            throw new InvalidValue("import.bad-name", Names.MAX_LENGTH);
        }
        if (GarbledText.looksDamaged(name)
                || GarbledText.looksDamaged(cell(row, ImportColumn.GROUPS).text())) {
            throw new InvalidValue("import.damaged-letters");
        }
        String card = card(row);
        String employeeNumber = employeeNumber(row);
        if (card == null && employeeNumber.isEmpty()) {
            throw new InvalidValue("import.no-number");
        }
        SheetCell from = cell(row, ImportColumn.VALID_FROM);
        SheetCell until = cell(row, ImportColumn.VALID_UNTIL);
        boolean endless = !until.text().isEmpty() && SheetDates.meansNoEnd(until);
        PersonDates dates = PersonDates.UNLIMITED.with(
                from.text().isEmpty()
                        ? null
                        : exported(row, from, List::getFirst).orElseGet(() -> SheetDates.start(from, zone)),
                until.text().isEmpty() || endless
                        ? null
                        : exported(row, until, List::getLast).orElseGet(() -> SheetDates.end(until, zone)));
        List<String> groups = groupCells.names(cell(row, ImportColumn.GROUPS).text());

        boolean active = isActive(row);
        if (card != null) {
            cards.put(row.number(), card);
        }
        Validity period = new Validity(dates.from(), endless && !wholeList ? NO_END : dates.until());
        return new PulledRow(
                row.number(), "", employeeNumber, Names.tidy(name), active, List.of(), false, period, groups, null);
    }

    /** A row of the hub's own export lists the offsets of its times, and those times are exact. */
    private Optional<Instant> exported(SheetRow row, SheetCell time, Function<List<ZoneOffset>, ZoneOffset> which) {
        List<ZoneOffset> offsets = OFFSET.matcher(
                        cell(row, ImportColumn.OFFSETS).text())
                .results()
                .map(match -> ZoneOffset.of(match.group(1)))
                .toList();
        return offsets.isEmpty() ? Optional.empty() : SheetDates.exact(time, zone, which.apply(offsets));
    }

    private static @Nullable String number(SheetCell cell) {
        if (cell.text().isEmpty()) {
            return null;
        }
        if (cell instanceof SheetCell.Numeric number && !number.isWhole()) {
            throw new InvalidValue("import.fraction");
        }
        if (cell instanceof SheetCell.Numeric number && !number.format().showsNumber()) {
            throw new InvalidValue("import.number-format");
        }
        if (!CardNumber.cleaned(cell.text()).looksLikeNumber()) {
            throw new InvalidValue("import.not-a-number", Input.cut(cell.text(), 20));
        }
        return cell.text();
    }

    private SheetCell cell(SheetRow row, ImportColumn column) {
        Integer at = columns.get(column);
        return at == null ? SheetCell.EMPTY : row.cell(at);
    }
}
