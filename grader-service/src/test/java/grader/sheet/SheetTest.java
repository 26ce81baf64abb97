package grader.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.archive.Archives;
import grader.text.Encoding;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    private static final List<List<String>> ROWS =
            List.of(List.of("name", "id"), List.of("Zoé, \"Z\"; x\ny", "0042"), List.of("Bob", "7"));

    @Test
    void readsBackEverySheetThatItWritesAndSavesItAlike() {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            for (char separator : List.of(',', ';', '\t')) {
                for (boolean marked : charset.startsWith("UTF") ? List.of(true, false) : List.of(false)) {
                    SheetFormat format = new SheetFormat.Csv(
                            new Encoding(Charset.forName(charset), marked), separator, marked, "\r\n");
                    Sheet sheet = new Sheet("s", ROWS, format);
                    assertThat(Sheet.read("s", sheet.write())).isEqualTo(sheet);
                }
            }
        }
        Sheet workbook = new Sheet("s", ROWS, SheetFormat.XLSX);
        assertThat(Sheet.read("s", workbook.write())).isEqualTo(workbook);
    }

    @Test
    void theSeparatorIsNotFooledByTitlesOrDecimalCommas() {
        Sheet sheet =
                Sheet.read("s", "Class list, spring, 2030\n\nname;grade\nExample, Ann;7,5\nBob;3\n".getBytes(UTF_8));
        assertThat(sheet.rows().get(3)).containsExactly("Example, Ann", "7,5");
        assertThat(Sheet.read("s", "sep=;\na,b;c\n".getBytes(UTF_8)).rows().get(1))
                .containsExactly("a,b", "c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "-a", "@SUM(A1)", "\t=1", " =cmd|' /C calc'!A0"})
    void aFormulaStaysText(String name) {
        List<List<String>> rows = List.of(List.of("name", "x"), List.of(name, "-"));
        Sheet csv = Sheet.read("s", new Sheet("s", rows, SheetFormat.PLAIN_CSV).write());
        assertThat(csv.rows().get(1)).containsExactly("'" + name, "-");
        assertThat(csv.cell(1, 0).strip()).isEqualTo(name.strip());
        assertThat(Sheet.read("s", new Sheet("s", rows, SheetFormat.XLSX).write())
                        .rows())
                .isEqualTo(rows);
    }

    @Test
    void namesWhatIsWrong() {
        assertThatThrownBy(() -> Sheet.read("s", "a,b\n1,2\n\"3,4\n5,6\n".getBytes(UTF_8)))
                .hasMessageContaining("row 3 has a quotation mark");
        assertThatThrownBy(() -> Sheet.read("s", " \n,,\n".getBytes(UTF_8))).hasMessage("s: it is empty");
        assertThatThrownBy(() -> Sheet.read("s", "%PDF-1.4".getBytes(UTF_8)))
                .hasMessageContaining("neither CSV nor xlsx");
        assertThatThrownBy(() -> Sheet.read("s", Archives.zip("a", "b"))).hasMessageContaining("no xlsx workbook");
        assertThatThrownBy(() -> Sheet.read("s", ",".repeat(2_000_001).getBytes(UTF_8)))
                .hasMessageContaining("more than 2000000 cells");
    }
}
