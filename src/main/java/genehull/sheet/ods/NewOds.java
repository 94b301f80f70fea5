package genehull.sheet.ods;

import genehull.sheet.Sheet;
import genehull.sheet.stream.Archive;
import genehull.sheet.stream.Replacement;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.odftoolkit.simple.SpreadsheetDocument;

/** Authors a new .ods document with ODF Toolkit's Simple API, and streams the sheets into it. */
public final class NewOds {
    private static byte @Nullable [] blank;

    private NewOds() {}

    public static void write(List<Sheet> sheets, OutputStream file) throws IOException {
        try (Archive document = Archive.of(blank())) {
            OdsWriter.splice(document, new Replacement("", sheets, true), false, file);
        }
    }

    /** The toolkit is slow, and not safe on two threads; one document serves for every workbook of a run. */
    private static synchronized byte[] blank() {
        if (blank == null) {
            try (SpreadsheetDocument document = SpreadsheetDocument.newSpreadsheetDocument()) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                document.save(bytes);
                blank = bytes.toByteArray();
            } catch (Exception e) {
                throw new IllegalStateException("ODF Toolkit could not make a document", e);
            }
        }
        return blank;
    }
}
