package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.cells.Address;
import genehull.spreadsheet.cells.Area;
import genehull.spreadsheet.cells.FormulaResults;
import genehull.spreadsheet.cells.PageLook;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.stream.Collector;
import genehull.spreadsheet.stream.XmlNumbers;
import genehull.spreadsheet.stream.XmlWriter;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Writes one sheet as a worksheet part: its layout, in the order that ECMA-376 asks for, around its cells. */
final class Worksheet {
    static final double POINTS_PER_CM = 72 / 2.54;

    private static final double CM_PER_INCH = 2.54;
    private static final int WIDEST_COLUMN = 255;
    private static final String A4 = "9";

    private final XmlWriter xml;
    private final Sheet sheet;
    private final XlsxStyles styles;

    Worksheet(XmlWriter xml, Sheet sheet, XlsxStyles styles) {
        this.xml = xml;
        this.sheet = sheet;
        this.styles = styles;
    }

    void write(Dialect dialect, FormulaResults results, boolean isSelected) {
        xml.open("worksheet", "xmlns", dialect.main(), "xmlns:r", dialect.links());
        xml.open("sheetPr").empty("pageSetUpPr", "fitToPage", "1").close();
        xml.empty("dimension", "ref", extent().toString());
        view(isSelected);
        sizes();
        new SheetData(xml, sheet, results, styles).write();
        list(
                "mergeCells",
                sheet.merges().stream()
                        .filter(merge -> !merge.first().equals(merge.last()))
                        .toList(),
                merge -> xml.empty("mergeCell", "ref", merge.toString()));
        highlights();
        list("dataValidations", sheet.prompts().entrySet(), prompt -> prompt(prompt.getKey(), prompt.getValue()));
        printLayout();
        if (!sheet.charts().isEmpty()) {
            xml.empty("drawing", "r:id", NewParts.linkId(0));
        }
        xml.close();
    }

    private Area extent() {
        Area extent = new Area(new Address(0, 0), new Address(0, 0));
        for (Address at : sheet.cells().keySet()) {
            extent = extent.including(at);
        }
        return extent;
    }

    private void view(boolean isSelected) {
        xml.open("sheetViews").open("sheetView", "workbookViewId", "0");
        if (isSelected) {
            xml.attribute("tabSelected", "true");
        }
        if (sheet.frozenRows() > 0) {
            xml.open("pane", "ySplit", String.valueOf(sheet.frozenRows()), "state", "frozen")
                    .attribute("topLeftCell", new Address(sheet.frozenRows(), 0).toString())
                    .attribute("activePane", "bottomLeft")
                    .close()
                    .empty("selection", "pane", "bottomLeft");
        }
        xml.close().close();
    }

    private void sizes() {
        xml.open("sheetFormatPr", "defaultColWidth", width(Sheet.COLUMN_WIDTH), "customHeight", "1")
                .attribute("defaultRowHeight", XmlNumbers.plain(Sheet.ROW_HEIGHT * POINTS_PER_CM))
                .close();
        if (!sheet.columnWidths().isEmpty()) {
            xml.open("cols");
            sheet.columnWidths().forEach((index, cm) -> {
                String column = String.valueOf(index + 1);
                xml.empty("col", "min", column, "max", column, "width", width(cm), "customWidth", "1");
            });
            xml.close();
        }
    }

    private String width(double cm) {
        return XmlNumbers.plain(Math.min(WIDEST_COLUMN, cm * POINTS_PER_CM / styles.digitWidth()));
    }

    private void highlights() {
        int priority = 0;
        for (Sheet.Highlight highlight : sheet.highlights()) {
            xml.open("conditionalFormatting", "sqref", cells(highlight.area()))
                    .open("cfRule", "type", "expression", "priority", String.valueOf(++priority))
                    .attribute("dxfId", String.valueOf(styles.highlight(highlight.fill())));
            xml.element("formula", highlight.condition()).close().close();
        }
    }

    private static String cells(Area area) {
        return area.first().equals(area.last()) ? area.first().toString() : area.toString();
    }

    private void prompt(Address at, Sheet.Prompt prompt) {
        // Excel refuses a workbook with a longer title or text.
        xml.open("dataValidation", "sqref", at.toString(), "allowBlank", "1", "showInputMessage", "1")
                .attribute("promptTitle", StringUtils.abbreviate(prompt.title(), 32))
                .attribute("prompt", StringUtils.abbreviate(prompt.text(), 255));
        if (!prompt.choices().isEmpty()) {
            xml.attribute("type", "list").attribute("showErrorMessage", "1");
            xml.element(
                    "formula1",
                    prompt.choices().stream().map(String::valueOf).collect(Collectors.joining(",", "\"", "\"")));
        }
        xml.close();
    }

    private void printLayout() {
        String margin = XmlNumbers.plain(PageLook.MARGIN / CM_PER_INCH);
        String underFooter = XmlNumbers.plain(PageLook.UNDER_FOOTER / CM_PER_INCH);
        xml.open("pageMargins", "left", margin, "right", margin, "top", margin, "bottom", margin)
                .attribute("header", underFooter)
                .attribute("footer", underFooter)
                .close();
        xml.open("pageSetup", "paperSize", A4, "fitToWidth", String.valueOf(sheet.pagesWide()), "fitToHeight", "0")
                .attribute("orientation", sheet.landscape() ? "landscape" : "portrait")
                .close();
        String font = "&\"" + XlsxStyles.FONT + ",Regular\"&" + PageLook.FOOTER_POINTS;
        xml.open("headerFooter")
                .element("oddFooter", "&L" + font + "&A&R" + font + "&P")
                .close();
        List<Integer> breaks =
                sheet.pageBreaks().stream().filter(row -> row > 0).toList();
        String lastColumn = String.valueOf(Collector.COLUMNS - 1);
        list(
                "rowBreaks",
                breaks,
                row -> xml.empty("brk", "id", String.valueOf(row), "man", "1", "max", lastColumn),
                "manualBreakCount",
                String.valueOf(breaks.size()));
    }

    /** Excel refuses a list with nothing in it. */
    private <T> void list(String name, Collection<T> items, Consumer<T> item, String... attributes) {
        if (!items.isEmpty()) {
            xml.open(name, attributes).attribute("count", String.valueOf(items.size()));
            items.forEach(item);
            xml.close();
        }
    }
}
