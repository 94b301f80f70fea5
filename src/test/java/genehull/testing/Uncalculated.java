package genehull.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes the stored results out of a workbook, so that whatever opens it has to calculate from nothing. */
public final class Uncalculated {
    private static final Pattern ODS_FORMULA = Pattern.compile(
            "(<table:table-cell [^<>]*table:formula=[^<>]*?)(?:/>|>((?:<text:p/>|<text:p>.*?</text:p>)*+)(</table:table-cell>)?)");
    private static final Pattern ODS_RESULT = Pattern.compile(" (?:office|calcext):[a-z-]*value(?:-type)?=\"[^\"]*\"");
    private static final Pattern XLSX_RESULT = Pattern.compile("(</f>|<f [^<>]*/>)<v[ >][^<]*</v>");

    private Uncalculated() {}

    /** Changes an .ods, a .fods or an .xlsx in place, and gives it back. */
    public static Path strip(Path file) {
        try {
            if (file.toString().endsWith(".fods")) {
                stripPart(file);
                return file;
            }
            try (FileSystem zip = FileSystems.newFileSystem(file);
                    Stream<Path> parts = Files.walk(zip.getPath("/"))) {
                for (Path part : parts.filter(name -> name.toString().matches("/content.xml|/xl/worksheets/[^/]*xml"))
                        .toList()) {
                    stripPart(part);
                }
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void stripPart(Path part) throws IOException {
        String xml = ODS_FORMULA
                .matcher(Files.readString(part))
                .replaceAll(cell -> Matcher.quoteReplacement(
                        ODS_RESULT.matcher(cell.group(1)).replaceAll("")
                                + (cell.group(2) == null || cell.group(3) != null ? "/>" : ">")));
        Files.writeString(part, XLSX_RESULT.matcher(xml).replaceAll("$1"));
    }
}
