package genehull.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.odftoolkit.odfvalidator.Logger;
import org.odftoolkit.odfvalidator.ODFValidator;
import org.odftoolkit.odfvalidator.OdfValidatorMode;

/** Holds a workbook to other programs' rules: an .ods to ODF Toolkit's validator, and an .xlsx to POI. */
public final class Conformance {
    /** It keeps the schemas, which are slow to load. */
    private static @Nullable ODFValidator validator;

    private Conformance() {}

    public static void check(Path file) {
        assertThat(faults(file)).as(file.toString()).isEmpty();
    }

    /** The same for a file that was made from {@code source}, and need be no better than that. */
    public static void check(Path file, Path source) {
        List<String> faults = faults(file);
        if (!faults.isEmpty() && !file.equals(source) && source.toString().endsWith(".ods")) {
            assertThat(faults).as(file.toString()).isSubsetOf(faults(source));
        } else {
            assertThat(faults).as(file.toString()).isEmpty();
        }
    }

    public static List<String> faults(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("mimetype") != null) {
                return odfFaults(file);
            }
            try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
                return book.getNumberOfSheets() > 0 ? List.of() : List.of("no sheet");
            }
        } catch (Exception e) {
            return List.of(e.toString());
        }
    }

    /** Each without its file and its place, so that two files can be compared. */
    private static synchronized List<String> odfFaults(Path file) throws Exception {
        if (validator == null) {
            validator = new ODFValidator(null, Logger.LogLevel.ERROR, null, false);
        }
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        validator.validateFile(
                new PrintStream(report, true, StandardCharsets.UTF_8),
                file.toFile(),
                OdfValidatorMode.EXTENDED_CONFORMANCE,
                null);
        return report.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains("Error:") || line.contains("Fatal:"))
                .map(line -> line.replace(file.toString(), "").replaceAll("\\[\\d+,\\d+]", ""))
                .distinct()
                .toList();
    }
}
