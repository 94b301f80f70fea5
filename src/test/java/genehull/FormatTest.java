package genehull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import genehull.workbook.Project;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks that a release wrote must open, whole, in every later one. Never remake these files. */
class FormatTest {
    @ParameterizedTest
    @CsvSource({"format-1.ods, sailboat-3.4, 2.44214", "format-1.xlsx, catamaran-2.4, 7.53713"})
    void opensAndTakesNewResults(String name, String version, double volume, @TempDir Path folder) {
        Path file = Path.of("src/test/resources/formats", name);
        GeneHull boat = GeneHull.open(file);
        assertThat(boat.version()).isEqualTo(version);
        assertThat(boat.figure("hull.volume").orElseThrow()).isCloseTo(volume, within(5e-6));
        assertThat(Project.read(file, Optional.empty()).current().boat().inputs())
                .hasSize(version.startsWith("sail") ? 130 : 85);
        assertThat(boat.storedHull(boat.storedHulls().get(0)).figure("hull.volume"))
                .isEqualTo(boat.figure("hull.volume"));
        assertThat(boat.differences()).isEmpty();
        boat.writeResults(folder.resolve(name));
        assertThat(GeneHull.open(folder.resolve(name)).json()).isEqualTo(boat.json());
    }
}
