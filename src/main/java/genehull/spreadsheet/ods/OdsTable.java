package genehull.spreadsheet.ods;

import genehull.spreadsheet.cells.Address;
import genehull.spreadsheet.cells.Area;
import genehull.spreadsheet.cells.Chart;
import genehull.spreadsheet.cells.Content;
import genehull.spreadsheet.cells.FormulaResults;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.stream.XmlNumbers;
import genehull.spreadsheet.stream.XmlText;
import genehull.spreadsheet.stream.XmlWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Writes one sheet as a {@code table:table}. */
final class OdsTable {
    private final XmlWriter xml;
    private final Sheet sheet;
    private final FormulaResults results;
    private final Translations formulas;
    private final OdsStyles styles;
    private final BiConsumer<XmlWriter, Chart> embedder;
    private final Map<Address, Area> merges = new HashMap<>();
    private final Set<Address> covered = new HashSet<>();
    private final Map<Address, List<Chart>> charts = new HashMap<>();

    /** Cells that need an element of their own though they may hold nothing. */
    private final TreeSet<Address> marked = new TreeSet<>();

    /** {@code embedder} finishes the {@code draw:object} of a chart, with a link or with the chart itself. */
    OdsTable(
            XmlWriter xml,
            Sheet sheet,
            FormulaResults results,
            Translations formulas,
            OdsStyles styles,
            BiConsumer<XmlWriter, Chart> embedder) {
        this.results = results;
        this.formulas = formulas;
        this.xml = xml;
        this.sheet = sheet;
        this.styles = styles;
        this.embedder = embedder;
        for (Area merge : sheet.merges()) {
            merges.put(merge.first(), merge);
            for (int row = merge.first().row(); row <= merge.last().row(); row++) {
                for (int column = merge.first().column(); column <= merge.last().column(); column++) {
                    covered.add(new Address(row, column));
                }
            }
        }
        for (Chart chart : sheet.charts()) {
            charts.computeIfAbsent(chart.anchor(), at -> new ArrayList<>()).add(chart);
        }
        marked.addAll(covered);
        marked.addAll(charts.keySet());
        covered.removeAll(merges.keySet());
    }

    void write(String[] namespaces) {
        xml.open("table:table", namespaces)
                .attribute("table:name", sheet.name())
                .attribute("table:style-name", styles.table(sheet));
        sheet.printArea().ifPresent(area -> xml.attribute("table:print-ranges", Odf.range(sheet.name(), area)));
        Address corner = corner();
        columns(corner.column() + 1);
        rows(corner.row() + 1);
        highlights();
        xml.close();
    }

    /** The last row and column whose size matters. */
    private Address corner() {
        List<Address> far = new ArrayList<>(marked);
        far.addAll(sheet.cells().keySet());
        sheet.printArea().ifPresent(area -> far.add(area.last()));
        sheet.headerRow().ifPresent(row -> far.add(new Address(row, 0)));
        sheet.rowHeights().keySet().forEach(row -> far.add(new Address(row, 0)));
        sheet.pageBreaks().forEach(row -> far.add(new Address(row, 0)));
        sheet.columnWidths().keySet().forEach(column -> far.add(new Address(0, column)));
        for (Chart chart : sheet.charts()) {
            far.add(chart.anchor()
                    .plus(
                            (int) (chart.height() / Sheet.ROW_HEIGHT) + 1,
                            (int) (chart.width() / Sheet.COLUMN_WIDTH) + 1));
        }
        int row = 0;
        int column = 0;
        for (Address at : far) {
            row = Math.max(row, at.row());
            column = Math.max(column, at.column());
        }
        return new Address(row, column);
    }

    private void columns(int count) {
        int first = 0;
        while (first < count) {
            int end = first + 1;
            while (end < count && width(end) == width(first)) {
                end++;
            }
            xml.open("table:table-column", "table:style-name", styles.column(width(first)));
            repeat("table:number-columns-repeated", end - first).close();
            first = end;
        }
    }

    private double width(int column) {
        return sheet.columnWidths().getOrDefault(column, Sheet.COLUMN_WIDTH);
    }

    private void rows(int count) {
        // LibreOffice lays out pages when it meets a header row, and leaves any formula read by then at 0.
        int header = sheet.headerRow().stream()
                .filter(row -> sheet.cells().headMap(new Address(row + 1, 0)).values().stream()
                        .noneMatch(cell -> cell.content() instanceof Content.Formula))
                .findFirst()
                .orElse(-1);
        for (int row = 0; row < count; row++) {
            if (row == header) {
                xml.open("table:table-header-rows");
            }
            xml.open("table:table-row", "table:style-name", styles.row(sheet, row));
            cells(row);
            xml.close();
            if (row == header) {
                xml.close();
            }
        }
    }

    private void cells(int row) {
        Address from = new Address(row, 0);
        Address to = new Address(row + 1, 0);
        SortedMap<Address, Sheet.Cell> cells = sheet.cells().subMap(from, to);
        if (!marked.subSet(from, to).isEmpty()) {
            cells = new TreeMap<>(cells);
            for (Address at : marked.subSet(from, to)) {
                cells.putIfAbsent(at, OdsStyles.BLANK);
            }
        }
        int column = 0;
        for (Map.Entry<Address, Sheet.Cell> cell : cells.entrySet()) {
            Address at = cell.getKey();
            if (at.column() > column) {
                xml.open("table:table-cell");
                repeat("table:number-columns-repeated", at.column() - column).close();
            }
            cell(at, cell.getValue());
            column = at.column() + 1;
        }
        if (column == 0) {
            xml.empty("table:table-cell");
        }
    }

    private void cell(Address at, Sheet.Cell cell) {
        xml.open(covered.contains(at) ? "table:covered-table-cell" : "table:table-cell");
        xml.attribute("table:style-name", styles.of(cell));
        Optional.ofNullable(sheet.prompts().get(at))
                .ifPresent(prompt -> xml.attribute("table:content-validation-name", OdsPrompts.name(prompt)));
        Area merge = merges.get(at);
        if (merge != null) {
            xml.attribute(
                    "table:number-columns-spanned", String.valueOf(merge.last().column() - at.column() + 1));
            xml.attribute(
                    "table:number-rows-spanned", String.valueOf(merge.last().row() - at.row() + 1));
        }
        if (cell.content() instanceof Content.Numeric number) {
            xml.attribute("office:value-type", "float").attribute("office:value", XmlNumbers.exact(number.value()));
        } else if (cell.content() instanceof Content.Formula formula) {
            xml.attribute("table:formula", formulas.of(formula));
            results.at(sheet, at).ifPresent(result -> CellEdit.OWN.result(xml, result));
        } else if (cell.content() instanceof Content.Text text && !text.text().isEmpty()) {
            xml.attribute("office:value-type", "string");
            for (String line : XmlText.lines(XmlText.legal(text.text())).split("\n", -1)) {
                paragraph(xml, line);
            }
        }
        charts.getOrDefault(at, List.of()).forEach(this::frame);
        xml.close();
    }

    /** OpenDocument keeps a plain space only between two other characters. */
    static void paragraph(XmlWriter xml, String line) {
        xml.open("text:p");
        int done = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '\t' || (c == ' ' && (i == 0 || line.charAt(i - 1) <= ' ' || i == line.length() - 1))) {
                xml.text(line.substring(done, i)).empty(c == ' ' ? "text:s" : "text:tab");
                done = i + 1;
            }
        }
        xml.text(line.substring(done)).close();
    }

    private void frame(Chart chart) {
        xml.open("draw:frame", "draw:style-name", styles.frame(), "svg:x", "0cm", "svg:y", "0cm")
                .attribute("svg:width", Odf.cm(chart.width()))
                .attribute("svg:height", Odf.cm(chart.height()));
        embedder.accept(xml.open("draw:object", "draw:notify-on-update-of-ranges", OdsChart.ranges(chart)), chart);
        xml.close().close();
    }

    private void highlights() {
        if (sheet.highlights().isEmpty()) {
            return;
        }
        // LibreOffice applies only one format to a cell, so the conditions of an area go together.
        Map<Area, List<Sheet.Highlight>> byArea = sheet.highlights().stream()
                .collect(Collectors.groupingBy(Sheet.Highlight::area, LinkedHashMap::new, Collectors.toList()));
        xml.open("calcext:conditional-formats");
        byArea.forEach((area, highlights) -> {
            xml.open("calcext:conditional-format", "calcext:target-range-address", Odf.range(sheet.name(), area));
            for (Sheet.Highlight highlight : highlights) {
                xml.open("calcext:condition", "calcext:apply-style-name", styles.highlight(highlight.fill()))
                        .attribute("calcext:value", "formula-is(" + Odf.formula(highlight.condition()) + ")")
                        .attribute("calcext:base-cell-address", Odf.cell(sheet.name(), area.first()))
                        .close();
            }
            xml.close();
        });
        xml.close();
    }

    private XmlWriter repeat(String attribute, int count) {
        return count > 1 ? xml.attribute(attribute, String.valueOf(count)) : xml;
    }
}
