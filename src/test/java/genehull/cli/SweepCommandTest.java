package genehull.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import genehull.testing.Cli;
import genehull.testing.Edited;
import genehull.testing.Originals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
    @TempDir
    Path folder;

    @Test
    void rowsAreInOrderAndAnInvalidOneGivesItsReason() throws IOException {
        Path file = Originals.sailboatFile("ods");
        Path out = folder.resolve("grid.csv");
        Cli run = Cli.ok(
                "sweep",
                file,
                "--range",
                "xBow=7.5:9.5:3",
                "tc=0.1:0.5:401",
                "--columns",
                "hull.loa,hull.volume",
                "-o",
                out);
        assertThat(run.out()).contains("1203 rows, of which 401 give no boat");
        assertThat(run.err()).contains("100%");
        List<String> lines = Files.readAllLines(out);
        assertThat(lines).hasSize(1204).first().isEqualTo("xBow,tc,hull.loa,hull.volume,error");
        assertThat(lines.get(1)).startsWith("7.5,0.1,,,\"Xbow (7.5 m) must be greater");
        for (int i = 401; i < 1203; i++) {
            String[] cells = lines.get(1 + i).split(",");
            assertThat(Double.parseDouble(cells[1])).isEqualTo((100 + i % 401) / 1000.0);
            assertThat(Double.parseDouble(cells[2])).isCloseTo(8.8 + i / 401, within(1e-12));
        }
        JsonNode single = Cli.ok("compute", file, "--json", "--set", "xBow=9.5", "--set", "tc=0.5")
                .json();
        assertThat(lines.get(1203)).endsWith("," + single.at("/hull/volume").asDouble() + ",");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ods", "xlsx"})
    void toAWorkbook(String format) {
        Path out = folder.resolve("grid." + format);
        Cli.ok("sweep", Originals.sailboatFile("ods"), "--range", "xBow=9:10:2", "--columns", "hull.loa", "-o", out);
        assertThat(new Edited(out).number("Java sweep", "B3")).isCloseTo(11.3, within(1e-12));
        Cli.ok("sweep", Originals.sailboatFile("ods"), "--range", "xBow=9:10:2", "-o", out);
    }

    @ParameterizedTest
    @CsvSource({
        "grid.csv, 100000, the limit is 10000000",
        "grid.xlsx, 1100, Write it to .csv",
        "grid.txt, 2, .csv",
        "grid.csv, 0, COUNT"
    })
    void aGridThatCannotBeWrittenIsRefusedAtOnce(String name, int count, String message) {
        Cli run = Cli.run(
                "sweep",
                Originals.sailboatFile("ods"),
                "--range",
                "tc=0.3:0.4:" + count,
                "--range",
                "bg=2:3:1000",
                "-o",
                folder.resolve(name));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Sweeping");
        assertThat(folder).isEmptyDirectory();
    }
}
