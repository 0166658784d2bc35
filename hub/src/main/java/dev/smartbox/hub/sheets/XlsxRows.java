package dev.smartbox.hub.sheets;

import dev.smartbox.protocol.text.InvalidValue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the one visible sheet of a workbook that has the header. */
final class XlsxRows {
    private static final int MAX_UNPACKED_MEGABYTES = 32;

    private XlsxRows() {}

    static List<SheetRow> read(byte[] file, Spreadsheet.HeaderTest test) {
        try {
            requireSmallUnpacked(file);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(false, true))) {
                return table(workbook, test);
            }
        } catch (InvalidValue refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw new InvalidValue("sheet.damaged");
        }
    }

    private static List<SheetRow> table(ReadableWorkbook workbook, Spreadsheet.HeaderTest test) throws IOException {
        LocalDate dayZero = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE
                    && Spreadsheet.header(rows(sheet, dayZero, true), test).isPresent()) {
                tables.add(sheet);
            }
        }
        if (tables.size() > 1) {
            throw new InvalidValue(
                    "sheet.several",
                    tables.stream().limit(5).map(Sheet::getName).toList());
        }
        return tables.isEmpty() ? List.of() : rows(tables.getFirst(), dayZero, false);
    }

    private static List<SheetRow> rows(Sheet sheet, LocalDate dayZero, boolean onlyTop) throws IOException {
        SheetRows rows = new SheetRows();
        try (Stream<Row> stream = sheet.openStream()) {
            Iterator<Row> next = stream.iterator();
            while (!(onlyTop && rows.hasTop()) && next.hasNext()) {
                Row row = next.next();
                rows.add(
                        row.getRowNum(),
                        row.stream().map(cell -> cell(cell, dayZero)).toList());
            }
        }
        return rows.list();
    }

    private static SheetCell cell(@Nullable Cell cell, LocalDate dayZero) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return SheetCell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            return new SheetCell.Numeric(number.doubleValue(), dayZero);
        }
        if (cell.getType() == CellType.ERROR
                || (cell.getFormula() != null
                        && (cell.getValue() == null || cell.getText().startsWith("#")))) {
            return new SheetCell.Broken("#");
        }
        return new SheetCell.Text(cell.getText());
    }

    /** It counts real bytes, because the sizes that a file declares may be false. */
    private static void requireSmallUnpacked(byte[] file) throws IOException {
        long left = (long) MAX_UNPACKED_MEGABYTES << 20;
        byte[] buffer = new byte[8192];
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        left -= read;
                        if (left < 0) {
                            throw new InvalidValue("sheet.too-big", MAX_UNPACKED_MEGABYTES);
                        }
                    }
                }
            }
        }
    }
}
