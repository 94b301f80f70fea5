package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.cells.Address;
import genehull.spreadsheet.cells.Content;
import genehull.spreadsheet.cells.FormulaResults;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.formula.Value;
import genehull.spreadsheet.stream.XmlNumbers;
import genehull.spreadsheet.stream.XmlText;
import genehull.spreadsheet.stream.XmlWriter;
import java.util.Objects;
import java.util.Optional;

/** Writes the rows and cells of a sheet. */
final class SheetData {
    private static final int LONGEST_TEXT = 32_767;
    private static final int TALLEST_ROW = 409;

    private final XmlWriter xml;
    private final Sheet sheet;
    private final FormulaResults results;
    private final XlsxStyles styles;

    SheetData(XmlWriter xml, Sheet sheet, FormulaResults results, XlsxStyles styles) {
        this.xml = xml;
        this.sheet = sheet;
        this.results = results;
        this.styles = styles;
    }

    void write() {
        xml.open("sheetData");
        String usualHeight = height(Sheet.ROW_HEIGHT);
        for (int row = nextRow(0); row < Integer.MAX_VALUE; row = nextRow(row + 1)) {
            Double height = sheet.rowHeights().get(row);
            xml.open(
                    "row",
                    "r",
                    String.valueOf(row + 1),
                    "ht",
                    height == null ? usualHeight : height(height),
                    "customHeight",
                    "1");
            sheet.cells().subMap(new Address(row, 0), new Address(row + 1, 0)).forEach(this::cell);
            xml.close();
        }
        xml.close();
    }

    /** The first from this one on that has a cell or a height. */
    private int nextRow(int from) {
        Address cell = sheet.cells().ceilingKey(new Address(from, 0));
        return Math.min(
                cell == null ? Integer.MAX_VALUE : cell.row(),
                Objects.requireNonNullElse(sheet.rowHeights().ceilingKey(from), Integer.MAX_VALUE));
    }

    private static String height(double cm) {
        return XmlNumbers.plain(Math.min(TALLEST_ROW, cm * Worksheet.POINTS_PER_CM));
    }

    private void cell(Address at, Sheet.Cell cell) {
        xml.open("c").attribute("r", at.toString()).attribute("s", String.valueOf(styles.of(cell.style())));
        if (cell.content() instanceof Content.Numeric number) {
            xml.element("v", XmlNumbers.exact(number.value()));
        } else if (cell.content() instanceof Content.Formula formula) {
            Optional<Value> result = results.at(sheet, at);
            result.ifPresent(value -> SheetEdit.type(xml, value));
            xml.element("f", formula.expression());
            result.ifPresent(value -> SheetEdit.value(xml, "", value));
        } else if (cell.content() instanceof Content.Text text && !text.text().isEmpty()) {
            String lines = XmlText.lines(XmlText.legal(text.text()));
            xml.attribute("t", "inlineStr").open("is").open("t", "xml:space", "preserve");
            xml.text(Escapes.encode(lines.substring(0, Math.min(lines.length(), LONGEST_TEXT))))
                    .close()
                    .close();
        }
        xml.close();
    }
}
