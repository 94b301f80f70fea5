package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.cells.Format;
import genehull.spreadsheet.cells.FormulaResults;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.cells.Style;
import genehull.spreadsheet.stream.Archive;
import genehull.spreadsheet.stream.Replacement;
import genehull.work.Lazy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Authors a new .xlsx workbook with Apache POI, and streams the sheets into it. */
public final class NewXlsx {
    private static final Lazy<byte[]> BLANK = new Lazy<>(NewXlsx::author);

    private NewXlsx() {}

    public static void write(List<Sheet> sheets, OutputStream file) throws IOException {
        try (Archive workbook = Archive.of(BLANK.get())) {
            XlsxWriter.splice(
                    workbook,
                    new Replacement(name -> false, sheets, FormulaResults.of(sheets, List.of(), Format.XLSX), false),
                    false,
                    file);
        }
    }

    private static byte[] author() {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            XSSFFont font = workbook.getFontAt(0);
            font.setFontName(XlsxStyles.FONT);
            font.setFontHeight((double) Style.PLAIN.size());
            font.getCTFont().setSchemeArray(null);
            workbook.getProperties().getCoreProperties().setCreator("");
            workbook.getProperties().getCoreProperties().setCreated(Optional.empty());
            workbook.getCTWorkbook().addNewCalcPr().setFullCalcOnLoad(true);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new IllegalStateException("Apache POI could not make a workbook", e);
        }
    }
}
