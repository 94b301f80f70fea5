package genehull.spreadsheet.ods;

import genehull.spreadsheet.cells.Address;
import genehull.spreadsheet.cells.Chart;
import genehull.spreadsheet.cells.ChartLook;
import genehull.spreadsheet.cells.Content;
import genehull.spreadsheet.cells.FormulaResults;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.stream.XmlNumbers;
import genehull.spreadsheet.stream.XmlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Writes a chart as an embedded document. */
final class OdsChart {
    static final String MEDIA_TYPE = Odf.MEDIA + "chart";

    private final XmlWriter xml;
    private final Chart chart;

    private final List<Sheet> sheets;

    private OdsChart(XmlWriter xml, Chart chart, List<Sheet> sheets) {
        this.sheets = sheets;
        this.xml = xml;
        this.chart = chart;
    }

    /** The chart's content.xml in a package. */
    static void content(XmlWriter xml, Chart chart, List<Sheet> sheets) {
        new OdsChart(root(xml, "office:document-content"), chart, sheets).write(List.of());
        xml.close();
    }

    /** The chart's meta.xml. LibreOffice takes a chart with no generator for a very old one, and alters its axes. */
    static void meta(XmlWriter xml) {
        generator(root(xml, "office:document-meta")).close();
    }

    /**
     * The chart within a flat file. LibreOffice loads it before the sheets that follow it, and cannot find cells on
     * those; so it carries a copy of the numbers that it draws from {@code sheets}.
     */
    static void inline(XmlWriter xml, Chart chart, List<Sheet> sheets, FormulaResults results) {
        List<double[]> copy = new ArrayList<>();
        for (Chart.Series series : chart.series()) {
            Sheet drawn = sheets.stream()
                    .filter(sheet -> sheet.name().equals(series.sheet()))
                    .findFirst()
                    .orElseGet(() -> new Sheet(""));
            copy.add(results.numbers(drawn, series.x()));
            copy.add(results.numbers(drawn, series.y()));
        }
        new OdsChart(generator(root(xml, "office:document").attribute("office:mimetype", MEDIA_TYPE)), chart, sheets)
                .write(copy);
        xml.close();
    }

    static String ranges(Chart chart) {
        StringJoiner ranges = new StringJoiner(" ");
        for (Chart.Series series : chart.series()) {
            ranges.add(Odf.range(series.sheet(), series.x())).add(Odf.range(series.sheet(), series.y()));
        }
        return ranges.toString();
    }

    private static XmlWriter root(XmlWriter xml, String name) {
        return xml.open(name, Odf.declarations()).attribute("office:version", "1.2");
    }

    private static XmlWriter generator(XmlWriter xml) {
        return xml.open("office:meta").element("meta:generator", "genehull").close();
    }

    private void write(List<double[]> copy) {
        styles();
        xml.open("office:body").open("office:chart");
        xml.open("chart:chart", "chart:class", "chart:scatter", "chart:style-name", "page")
                .attribute("svg:width", Odf.cm(chart.width()))
                .attribute("svg:height", Odf.cm(chart.height()))
                .attribute("xlink:href", "..")
                .attribute("xlink:type", "simple");
        title(chart.title(), "title");
        if (chart.legend()) {
            xml.empty("chart:legend", "chart:legend-position", "bottom", "chart:style-name", "legend");
        }
        place(xml.open("chart:plot-area", "chart:style-name", "plot"));
        place(xml.open("chartooo:coordinate-region", "xmlns:chartooo", "http://openoffice.org/2010/chart"))
                .close();
        axis("x", chart.x());
        axis("y", chart.y());
        for (int i = 0; i < chart.series().size(); i++) {
            Chart.Series series = chart.series().get(i);
            xml.open("chart:series", "chart:class", "chart:scatter", "chart:style-name", "series" + i)
                    .attribute("chart:values-cell-range-address", Odf.range(series.sheet(), series.y()))
                    .attribute("loext:label-string", Odf.text(series.name()));
            heading(series).ifPresent(at -> xml.attribute("chart:label-cell-address", Odf.cell(series.sheet(), at)));
            xml.empty("chart:domain", "table:cell-range-address", Odf.range(series.sheet(), series.x()))
                    .close();
        }
        xml.empty("chart:wall", "chart:style-name", "wall").close();
        if (!copy.isEmpty()) {
            localTable(copy);
        }
        xml.close().close().close();
    }

    /** The cell over a series that holds its name: standard OpenDocument has no other way to give one. */
    private Optional<Address> heading(Chart.Series series) {
        Content name = new Content.Text(series.name());
        return sheets.stream()
                .filter(sheet -> sheet.name().equals(series.sheet()))
                .flatMap(sheet -> Stream.of(series.y(), series.x())
                        .map(area -> area.first().plus(-1, 0))
                        .filter(at -> name.equals(
                                sheet.cells().getOrDefault(at, OdsStyles.BLANK).content())))
                .findFirst();
    }

    /** A column of labels, then x and y of each series under its name. */
    private void localTable(List<double[]> columns) {
        xml.open("table:table", "table:name", "local-table");
        xml.open("table:table-header-columns").empty("table:table-column").close();
        xml.empty("table:table-column", "table:number-columns-repeated", String.valueOf(columns.size()));
        xml.open("table:table-header-rows").open("table:table-row").empty("table:table-cell");
        for (Chart.Series series : chart.series()) {
            xml.empty("table:table-cell").open("table:table-cell", "office:value-type", "string");
            OdsTable.paragraph(xml, series.name());
            xml.close();
        }
        xml.close().close();
        int rows = columns.stream().mapToInt(column -> column.length).max().orElse(0);
        for (int row = 0; row < rows; row++) {
            xml.open("table:table-row").empty("table:table-cell");
            for (double[] column : columns) {
                double value = row < column.length ? column[row] : Double.NaN;
                xml.empty("table:table-cell", "office:value-type", "float", "office:value", Double.toString(value));
            }
            xml.close();
        }
        xml.close();
    }

    private XmlWriter place(XmlWriter element) {
        return element.attribute("svg:x", Odf.cm(chart.left()))
                .attribute("svg:y", Odf.cm(chart.top()))
                .attribute("svg:width", Odf.cm(chart.plotWidth()))
                .attribute("svg:height", Odf.cm(chart.plotHeight()));
    }

    private void title(String text, String style) {
        if (!text.isEmpty()) {
            OdsTable.paragraph(xml.open("chart:title", "chart:style-name", style), text);
            xml.close();
        }
    }

    private void axis(String dimension, Chart.Axis axis) {
        xml.open("chart:axis", "chart:dimension", dimension, "chart:name", "primary-" + dimension)
                .attribute("chart:style-name", dimension);
        title(axis.title(), dimension + "-title");
        xml.empty("chart:grid", "chart:class", "major", "chart:style-name", "grid")
                .close();
    }

    private void styles() {
        xml.open("office:automatic-styles");
        xml.open("number:number-style", "style:name", "general");
        xml.empty("number:number", "number:min-integer-digits", "1").close();
        background(style("page").open("style:graphic-properties", "draw:stroke", "none"))
                .close()
                .close();
        background(stroke(style("wall"), ChartLook.GRID, 0.5)).close().close();
        stroke(style("grid"), ChartLook.GRID, 0.5).close().close();
        font(style("title"), ChartLook.TITLE_POINTS)
                .attribute("fo:font-weight", "bold")
                .close()
                .close();
        label(style("legend").empty("style:graphic-properties", "draw:stroke", "none", "draw:fill", "none"));
        label(style("x-title"));
        label(style("y-title").empty("style:chart-properties", "style:rotation-angle", "90"));
        style("plot")
                .open("style:chart-properties", "chart:symbol-type", "none")
                .attribute("chart:treat-empty-cells", "leave-gap")
                .attribute("chart:include-hidden-cells", "true")
                .close()
                .close();
        axisStyle("x", chart.x());
        axisStyle("y", chart.y());
        for (int i = 0; i < chart.series().size(); i++) {
            Chart.Series series = chart.series().get(i);
            style("series" + i).empty("style:chart-properties", "chart:symbol-type", "none");
            stroke(xml, series.colour(), series.width())
                    .attribute("draw:fill-color", Odf.colour(series.colour()))
                    .close()
                    .close();
        }
        xml.close();
    }

    private void axisStyle(String name, Chart.Axis axis) {
        style(name).attribute("style:data-style-name", "general");
        xml.open("style:chart-properties", "chart:display-label", String.valueOf(!chart.isBare()));
        if (axis.isFixed()) {
            xml.attribute("chart:minimum", Double.toString(axis.min()))
                    .attribute("chart:maximum", Double.toString(axis.max()))
                    .attribute("chart:interval-major", Double.toString(axis.step()));
        }
        xml.attribute("chart:tick-marks-major-outer", String.valueOf(!chart.isBare()))
                .attribute("chart:link-data-style-to-source", "false")
                .attribute("chart:axis-position", "start")
                .attribute("style:rotation-angle", "0")
                .close();
        label(stroke(xml, ChartLook.AXIS, 0.5).close());
    }

    private XmlWriter style(String name) {
        return xml.open("style:style", "style:name", name, "style:family", "chart");
    }

    /** Ends a style with the font of labels. */
    private static void label(XmlWriter style) {
        font(style, ChartLook.LABEL_POINTS).close().close();
    }

    private static XmlWriter font(XmlWriter style, int points) {
        return OdsStyles.font(style, points).attribute("fo:color", Odf.colour(ChartLook.TEXT));
    }

    private static XmlWriter stroke(XmlWriter style, int colour, double points) {
        return style.open("style:graphic-properties", "draw:stroke", "solid")
                .attribute("svg:stroke-color", Odf.colour(colour))
                .attribute("svg:stroke-width", XmlNumbers.plain(points) + "pt");
    }

    private static XmlWriter background(XmlWriter properties) {
        return properties
                .attribute("draw:fill", "solid")
                .attribute("draw:fill-color", Odf.colour(ChartLook.BACKGROUND));
    }
}
