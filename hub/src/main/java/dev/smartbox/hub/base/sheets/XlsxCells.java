package dev.smartbox.hub.base.sheets;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the cells of a workbook's sheets. It takes only the values that the file stores, so the work grows with the
 * file's size, and not with a cell's address, its formula or how often a text is used.
 */
final class XlsxCells {
    private static final int LETTERS = 26;
    private static final int MAX_COLUMN_LETTERS = 3;
    private static final SheetCell BROKEN = new SheetCell.Broken("#");

    /** How a workbook writes a character that XML cannot hold, such as _x000D_ for a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):([A-Z]+)(\\d+)");
    private static final Pattern NO_HEIGHT = Pattern.compile("0+(\\.0*)?");

    private final List<SheetCell> shared;
    private final List<CellFormat> formats;
    private final LocalDate dayZero;

    XlsxCells(List<SheetCell> shared, List<CellFormat> formats, LocalDate dayZero) {
        this.shared = shared;
        this.formats = formats;
        this.dayZero = dayZero;
    }

    /** The texts that cells name by their position. */
    static List<SheetCell> sharedTexts(XmlPart xml) throws XMLStreamException {
        List<SheetCell> texts = new ArrayList<>();
        while (xml.nextInside(0, "si")) {
            texts.add(richText(xml));
        }
        return texts;
    }

    List<SheetRow> rows(XmlPart xml, boolean onlyTop) throws XMLStreamException {
        SheetRows rows = new SheetRows(onlyTop);
        int number = 0;
        while (!rows.hasEnough() && xml.nextInside(0)) {
            if (xml.name().equals("row")) {
                number = xml.number("r", number + 1);
                readRow(xml, number, rows);
            } else if (xml.name().equals("mergeCell") && !onlyTop) {
                merge(xml.attribute("ref"), rows);
            }
        }
        return rows.list();
    }

    private void readRow(XmlPart xml, int number, SheetRows rows) throws XMLStreamException {
        boolean hidden = xml.isTrue("hidden")
                || (xml.isTrue("customHeight")
                        && NO_HEIGHT.matcher(xml.attribute("ht")).matches());
        int column = -1;
        for (int row = xml.depth(); xml.nextInside(row, "c"); ) {
            column = xml.attribute("r").isEmpty() ? column + 1 : columnOf(xml.attribute("r"));
            rows.put(number, column, cell(xml));
        }
        if (hidden) {
            rows.hide(number);
        }
    }

    /** A range of one cell merges nothing. */
    private static void merge(String range, SheetRows rows) throws XMLStreamException {
        Matcher corners = RANGE.matcher(range);
        if (corners.matches()) {
            rows.merge(
                    Integer.parseInt(corners.group(2)),
                    columnOf(corners.group(1)),
                    Integer.parseInt(corners.group(4)),
                    columnOf(corners.group(3)));
        }
    }

    /** From 0, for an address such as AB12. */
    private static int columnOf(String address) throws XMLStreamException {
        int column = 0;
        int letters = 0;
        for (; letters < address.length() && Character.isLetter(address.charAt(letters)); letters++) {
            column = column * LETTERS + Character.toUpperCase(address.charAt(letters)) - 'A' + 1;
        }
        if (letters == 0 || letters > MAX_COLUMN_LETTERS) {
            throw new XMLStreamException("Not a cell's address");
        }
        return column - 1;
    }

    private SheetCell cell(XmlPart xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        CellFormat format = style < formats.size() ? formats.get(style) : CellFormat.PLAIN;
        SheetCell stored = null;
        boolean formula = false;
        for (int cell = xml.depth(); xml.nextInside(cell); ) {
            switch (xml.name()) {
                case "v" -> {
                    StringBuilder value = new StringBuilder();
                    xml.addTextTo(value);
                    // Only text can be empty. Any other empty value is a result that nobody worked out.
                    if (!value.isEmpty() || type.equals("str")) {
                        stored = ofType(type, value.toString(), format);
                    }
                }
                case "is" -> stored = richText(xml);
                case "f" -> formula = true;
                default -> {}
            }
        }

        if (type.equals("e") || (formula && stored == null)) {
            return BROKEN;
        }
        return stored == null ? SheetCell.EMPTY : format.showText(stored);
    }

    private SheetCell ofType(String type, String value, CellFormat format) {
        return switch (type) {
            case "s" -> shared.get(Integer.parseInt(value.strip()));
            case "b" -> SheetCell.of(String.valueOf(value.equals("1")));
            case "d" -> date(value.strip());
            case "", "n" -> number(value, format);
            default -> text(value);
        };
    }

    private SheetCell number(String value, CellFormat format) {
        try {
            double number = Double.parseDouble(value);
            return value.length() <= SheetCell.MAX_LENGTH && Double.isFinite(number)
                    ? new SheetCell.Numeric(number, dayZero, format)
                    : BROKEN;
        } catch (NumberFormatException notANumber) {
            return BROKEN;
        }
    }

    /** Strict OOXML writes dates in ISO form. A spreadsheet has no zones, so it shows the time as it is written. */
    private SheetCell date(String value) {
        try {
            LocalDateTime time = value.contains("T")
                    ? LocalDateTime.parse(value, DateTimeFormatter.ISO_DATE_TIME)
                    : LocalDate.parse(value, DateTimeFormatter.ISO_DATE).atStartOfDay();
            double days = (double) ChronoUnit.MILLIS.between(dayZero.atStartOfDay(), time)
                    / Duration.ofDays(1).toMillis();
            return new SheetCell.Numeric(days, dayZero, CellFormat.NO_NUMBER);
        } catch (DateTimeException notADate) {
            return BROKEN;
        }
    }

    /** Text that was cut for its length stays too long. */
    private static SheetCell text(String written) {
        return SheetCell.of(
                written.length() > SheetCell.MAX_LENGTH
                        ? written
                        : ESCAPE.matcher(written)
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        Character.toString(HexFormat.fromHexDigits(code.group(1))))));
    }

    /** A text may come in runs with different fonts. {@code rPh} is a hint for pronunciation, and no part of it. */
    private static SheetCell richText(XmlPart xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int whole = xml.depth(); xml.nextInside(whole); ) {
            switch (xml.name()) {
                case "t" -> xml.addTextTo(text);
                case "rPh" -> xml.addTextTo(new StringBuilder());
                default -> {}
            }
        }
        return text(text.toString());
    }
}
