package dev.smartbox.hub.sources.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubProcess;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small workbooks that describe a great deal. Each is read, or refused for a stated limit. */
class CostlyWorkbookTest {
    private static final String HEADER = "<row>" + text("name") + text("card") + text("notes") + "</row>";
    private static final String SHARED = "<c t='s'><v>0</v></c>";

    @Test
    void aHubWithLittleMemoryReadsTenThousandRowsThatShareOneLongText(@TempDir Path data) throws IOException {
        byte[] file = workbook("ż".repeat(32_000), times(10_000, row -> "<row>" + SHARED + card(row) + "</row>"));

        try (HubProcess hub =
                HubProcess.quick(data).jvmOptions(List.of("-Xmx128m")).start()) {
            HttpReply reply = HttpReply.to(
                    HttpRequest.newBuilder(hub.url().resolve("/users/import?preview=true"))
                            .header("Authorization", "Bearer " + hub.admin().token())
                            .POST(HttpRequest.BodyPublishers.ofByteArray(file)),
                    HttpClient.newHttpClient());

            assertThat(reply.status()).isEqualTo(422);
            assertThat(reply.text()).contains("more than 2500 characters");
        }
    }

    @Test
    void aLongTextInAColumnThatIsIgnoredStopsNoRow() throws IOException {
        String rows = times(10_000, row -> "<row>" + text("Anna") + card(row) + SHARED + "</row>");

        assertThat(parse(workbook("ż".repeat(32_000), rows)).cards()).hasSize(10_000);
    }

    @Test
    void emptyCellsOutToTheLastColumnAreNoPartOfTheTable() throws IOException {
        String styled = times(200_000, row -> "<row r='%d'><c r='XFD%<d' s='1'/></row>".formatted(row + 2));

        assertThat(parse(workbook("Anna", styled + "<row>" + SHARED + card(1) + "</row>"))
                        .cards())
                .containsOnly(Map.entry(200_002, "1001"));
    }

    @Test
    void aSharedFormulaGivesItsStoredResults() throws IOException {
        String first = "<row>" + SHARED + "<c><f t='shared' si='0' ref='B2:B10001'>" + "A1+".repeat(300_000)
                + "1</f><v>7</v></c></row>";
        String rest =
                times(9_999, row -> "<row>" + SHARED + "<c><f t='shared' si='0'/><v>" + (row + 8) + "</v></c></row>");

        assertThat(parse(workbook("Anna", first + rest)).cards())
                .hasSize(10_000)
                .containsEntry(3, "8");
    }

    @Test
    void runsOfTextAreJoinedAndErrorsAndEndlessAccentsAreProblems() throws IOException {
        String rows = "<row><c t='inlineStr'><is><r><t>An</t></r><r><t>na &amp; Co</t></r><rPh><t>x</t></rPh></is></c>"
                + card(1) + "</row>"
                + "<row>" + text("Jan") + "<c t='e'><v>#N/A</v></c></row>"
                + "<row>" + text("Jan") + "<c><f>A1</f></c></row>"
                + "<row>" + SHARED + card(2) + "</row>";

        assertThat(parse(workbook("a" + "\u0301\u0316".repeat(1000), rows))
                        .file()
                        .rows())
                .extracting(row ->
                        row.problem() == null ? row.name() : row.problem().code())
                .containsExactly("Anna & Co", "import.broken-cell", "import.broken-cell", "import.long-cell");
    }

    @Test
    void aWorkbookOverALimitIsRefused() throws IOException {
        assertRefused(
                workbook("x".repeat(2500), times(10_000, row -> "<row>" + SHARED + "</row>")), "16 million characters");
        assertRefused(workbook("x", "<row><c r='XFD2'><v>1</v></c></row>"), "more than 200 columns");
        assertRefused(workbook("x", "<row><c r='ZZZZZZ2'/></row>"), "damaged");
        assertRefused(workbook("x", "<a>".repeat(1000) + "</a>".repeat(1000)), "damaged");
        assertRefused(workbook("x", times(10_000, name -> "<a" + name + "/>")), "damaged");
    }

    @Test
    void mergedCellsAndStylesCostNoMoreThanTheirLimits() throws IOException {
        String rows = "<sheetData>" + HEADER + times(10_000, row -> "<row>" + text("Anna") + card(row) + "</row>")
                + "</sheetData>";
        String everything = "<mergeCell ref='C2:XFD1048576'/>";

        assertThat(parse(Workbooks.of("", rows + everything, "")).cards()).hasSize(10_000);
        assertRefused(Workbooks.of("", rows + everything.repeat(100_000), ""), "damaged");
        assertRefused(
                Workbooks.of("x".repeat(2500), rows.replaceFirst("1000</v></c>", "$0" + SHARED) + everything, ""),
                "16 million characters");
        assertRefused(
                Workbooks.of("", rows, "<cellXfs>" + "<xf/>".repeat(100_001) + "</cellXfs>"), "too many cell formats");
    }

    private static void assertRefused(byte[] file, String words) {
        assertThatThrownBy(() -> parse(file)).isInstanceOf(Refusal.class).hasMessageContaining(words);
    }

    private static ImportParser.Parsed parse(byte[] file) {
        return ImportParser.parse(file, UTF_8, ZoneOffset.UTC, List.of());
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String card(int row) {
        return "<c><v>" + (1000 + row) + "</v></c>";
    }

    private static String times(int count, IntFunction<String> each) {
        return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining());
    }

    private static byte[] workbook(String sharedText, String rows) throws IOException {
        return Workbooks.of(sharedText, "<sheetData>" + HEADER + rows + "</sheetData>", "");
    }
}
