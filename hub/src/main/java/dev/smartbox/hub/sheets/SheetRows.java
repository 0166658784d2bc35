package dev.smartbox.hub.sheets;

import dev.smartbox.protocol.text.InvalidValue;
import java.util.ArrayList;
import java.util.List;

/** Collects a table's rows, within limits. */
final class SheetRows {
    private static final int MAX_COLUMNS = 200;

    private final List<SheetRow> rows = new ArrayList<>();

    void add(int number, List<SheetCell> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).text().isEmpty()) {
            width--;
        }
        if (width > MAX_COLUMNS) {
            throw new InvalidValue("sheet.too-wide", number, MAX_COLUMNS);
        }
        if (width > 0) {
            rows.add(new SheetRow(number, List.copyOf(cells.subList(0, width))));
        }
        if (rows.size() > Spreadsheet.MAX_ROWS + Spreadsheet.HEADER_WITHIN) {
            throw new InvalidValue("sheet.too-long", Spreadsheet.MAX_ROWS);
        }
    }

    /** Whether there are enough rows to look for the header. */
    boolean hasTop() {
        return rows.size() >= Spreadsheet.HEADER_WITHIN;
    }

    List<SheetRow> list() {
        return rows;
    }
}
