package genehull.verify;

import static genehull.testing.Edited.CATAMARAN;
import static genehull.testing.Edited.MAIN;
import static genehull.testing.Edited.V1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import genehull.sheet.Address;
import genehull.sheet.Stored;
import genehull.testing.Cli;
import genehull.testing.Edited;
import genehull.testing.Needs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerificationTest {
    private static final String OFFSETS = "Offsets x,y,z";

    private static List<String> cells(Verification verification, Verdict verdict) {
        return verification.with(verdict).stream()
                .map(check -> check.place().address().toString())
                .toList();
    }

    /** The bounds are written out here, so that no change to the tolerances can loosen this test. */
    @ParameterizedTest
    @ValueSource(strings = {"ods", "xlsx"})
    void offsetsAreThoseThatTheOriginalCalculated(String format) {
        Verification verification =
                Edited.shared("sailboat-3.4-v1." + format).job().verify();
        assertThat(verification.compared()).hasSize(2483);
        for (Check check : verification.compared()) {
            Address cell = check.place().address();
            double bound = cell.row() >= 155 && cell.row() < 245 ? 1e-3 : 1e-6;
            bound = cell.toString().equals("B112")
                    ? 0.0083
                    : cell.column() == 6 && cell.row() >= 64 && cell.row() < 79 ? 0.002 : bound;
            assertThat(check.difference()).as("%s, %s", cell, check.name()).isCloseTo(0, within(bound));
        }
        assertThat(verification.with(Verdict.DIFFERS)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ods", "xlsx"})
    void catamaranGuideAgreesOrDiffersForAKnownReason(String format) {
        Verification verification =
                Edited.shared("catamaran-2.4-guide." + format).job().verify();
        assertThat(verification.compared()).hasSize(125);
        assertThat(verification.with(Verdict.DIFFERS)).isEmpty();
        assertThat(cells(verification, Verdict.AGREES))
                .contains("C100", "E100", "B104", "B105", "B108", "B112", "B120");
        assertThat(cells(verification, Verdict.KNOWN_DIFFERENCE)).contains("B110", "B115", "C128", "F10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"O20", "D14", "B90", "G124", "C253"})
    void oneOffsetMovedByFiveThousandthsDiffers(String cell, @TempDir Path folder) {
        Edited workbook = Edited.shared(V1);
        Cli run = Cli.run(
                "verify",
                workbook.put(OFFSETS, cell, workbook.number(OFFSETS, cell) + 0.005)
                        .save(folder.resolve("moved.ods")));
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("1 differ.", "Differs:\n  Offsets x,y,z!" + cell + " ");
    }

    @Test
    void pastItsBoundAKnownDifferenceDiffers() {
        assertThat(cells(Edited.shared(V1).put(OFFSETS, "B112", 81.6).job().verify(), Verdict.DIFFERS))
                .containsExactly("B112");
        assertThat(cells(Edited.shared(CATAMARAN).put(MAIN, "B115", 0.04).job().verify(), Verdict.DIFFERS))
                .containsExactly("B115");
    }

    @Test
    void roundingCountsOnlyAsFarAsTheOriginalRounds() {
        // 16 is Loa to two decimals, so 16.02 is not within its last digit; nor is a calculated 1.97 a rounded one.
        Edited workbook = Edited.shared(CATAMARAN)
                .put(MAIN, "B92", 16.02)
                .put(MAIN, "B94", new Stored.Numeric(1.97, false, true))
                .put(MAIN, "B96", 2);
        assertThat(cells(workbook.job().verify(), Verdict.DIFFERS)).containsExactlyInAnyOrder("B92", "B94", "B96");
    }

    @Test
    void gapsInTheOffsetsAreListed() {
        assertThat(Edited.shared(V1).job().verify().notes()).noneMatch(note -> note.contains("blank"));
        assertThat(Edited.shared(V1)
                        .put(OFFSETS, "G20", "oops")
                        .clear(OFFSETS, "I20")
                        .job()
                        .verify()
                        .notes())
                .anyMatch(note -> note.endsWith("not compared: G20, I20."));
    }

    @Test
    void computeTellsOfAResultThatWasTypedOver(@TempDir Path folder) {
        Path file = Edited.shared(CATAMARAN).put("Mass spreadsheet", "D13", 140).save(folder.resolve("weighed.ods"));
        assertThat(Cli.ok("compute", file, "--json").err())
                .contains("differ from Java's in 1 cell, most in Mass spreadsheet!D13");
        assertThat(Cli.ok("compute", file, "--json", "--set", "tc=0.8").err()).doesNotContain("differ");
    }

    @Test
    void anErrorIsListedAndNotCompared() {
        Verification verification = Edited.shared(V1)
                .put(OFFSETS, "B100", new Stored.Failure("#DIV/0!"))
                .job()
                .verify();
        assertThat(verification.errors())
                .extracting(check -> check.place().toString())
                .containsExactly("Offsets x,y,z!B100");
        assertThat(verification.compared()).hasSize(2482);
    }

    @Test
    void heelFiguresAreTakenAtTheWorkbooksOwnHeightAndTrim() {
        // Masset's 2.727 m³ for the bare hull, with the 0.164 m³ of keel and rudder.
        Edited workbook = Edited.shared(V1).put(MAIN, "D180", 2.891).put(MAIN, "B93", 10.3);
        assertThat(cells(workbook.job().verify(), Verdict.AGREES)).contains("D180", "B93");
        assertThat(cells(workbook.put(MAIN, "B181", 8).job().verify(), Verdict.DIFFERS))
                .containsExactly("D180");
    }

    @Test
    void ourOwnSheetsNeverCountAsTheWorkbooksFigures(@TempDir Path folder) {
        Path bare = Edited.shared(V1).clear(OFFSETS, at -> true).save(folder.resolve("bare.ods"));
        Cli.ok("compute", bare, "-o", bare);
        Cli run = Cli.run("verify", bare);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("has not been verified");
    }

    @Test
    void jsonIsAnObjectForOneFileAndAListForSeveral() {
        Path v1 = Needs.sharedWorkbook(V1);
        JsonNode one = Cli.ok("verify", v1, "--json").json();
        assertThat(one.get("agree").asInt()
                        + one.get("knownDifferences").asInt()
                        + one.get("differ").asInt())
                .isEqualTo(one.get("compared").asInt())
                .isEqualTo(one.get("figures").size());
        assertThat(one.get("figures").get(0).fieldNames())
                .toIterable()
                .contains("sheet", "cell", "name", "workbook", "java", "verdict");
        Cli several = Cli.run("verify", "absent.ods", v1, "--json");
        assertThat(several.exitCode()).isEqualTo(3);
        assertThat(several.json().get(1)).isEqualTo(one);
    }
}
