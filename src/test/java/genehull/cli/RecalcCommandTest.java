package genehull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import genehull.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecalcCommandTest {
    @TempDir
    Path folder;

    /** Its stored area is that of another length. */
    private Path stale() throws IOException {
        String cell = "<t:table-cell %s o:value-type='float' o:value='%s'/>";
        String row = "<t:table-row><t:table-cell><p>%s</p></t:table-cell>%s</t:table-row>";
        return Files.writeString(folder.resolve("a.fods"), """
                <o:document xmlns:o="%1$soffice:1.0" xmlns:t="%1$stable:1.0" xmlns="%1$stext:1.0">\
                <o:body><o:spreadsheet><t:table t:name="My boat">%2$s</t:table></o:spreadsheet></o:body></o:document>""".formatted(
                        "urn:oasis:names:tc:opendocument:xmlns:",
                        row.formatted("Length", cell.formatted("", 8))
                                + row.formatted("Area", cell.formatted("t:formula='of:=[.B1]*2'", 14))
                                + row.formatted("Other", cell.formatted("t:formula='of:=MINE([.B2])'", 1))));
    }

    @Test
    void tellsStaleResultsAndStoresNewOnes() throws IOException {
        Cli run = Cli.run("recalc", stale(), "--json");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json().get("formulas").asInt()).isEqualTo(2);
        assertThat(run.json().get("calculated").asInt()).isEqualTo(1);
        assertThat(run.json().get("changed"))
                .hasToString("[{\"sheet\":\"My boat\",\"cell\":\"B2\",\"stored\":14.0,\"calculated\":16.0}]");
        assertThat(run.json().at("/skipped/0/reason").asText()).contains("MINE");
        Path out = folder.resolve("b.fods");
        assertThat(Cli.ok("recalc", stale(), "-o", out).err()).contains("My boat!B3");
        assertThat(Cli.ok("recalc", out).out()).contains("0 stored results differ");
        assertThat(Cli.run("recalc", stale(), "-o", out).err()).contains("--force");
    }

    @Test
    void explainsACell() throws IOException {
        assertThat(Cli.ok("explain", stale(), "'my boat'!b2").out().lines())
                .containsExactly("My boat!B2 (Area): 16; the file stores 14", "  =B1*2", "    My boat!B1 (Length): 8");
        Cli wrong = Cli.run("explain", stale(), "My boot!B2");
        assertThat(wrong.exitCode()).isEqualTo(2);
        assertThat(wrong.err()).contains("Did you mean My boat?");
    }
}
