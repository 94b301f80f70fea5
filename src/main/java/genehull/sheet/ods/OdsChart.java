package genehull.sheet.ods;

import genehull.sheet.Chart;
import genehull.sheet.stream.ChartLook;
import genehull.sheet.stream.Numbers;
import genehull.sheet.stream.XmlWriter;
import java.util.StringJoiner;

/** Writes a chart as an embedded document. */
final class OdsChart {
    static final String MEDIA_TYPE = Odf.MEDIA + "chart";

    private final XmlWriter xml;
    private final Chart chart;

    private OdsChart(XmlWriter xml, Chart chart) {
        this.xml = xml;
        this.chart = chart;
    }

    /** The chart's content.xml in a package. */
    static void content(XmlWriter xml, Chart chart) {
        new OdsChart(root(xml, "office:document-content"), chart).write();
        xml.close();
    }

    /** The chart's meta.xml. LibreOffice takes a chart with no generator for a very old one, and alters its axes. */
    static void meta(XmlWriter xml) {
        generator(root(xml, "office:document-meta")).close();
    }

    /** The chart within a flat file. */
    static void inline(XmlWriter xml, Chart chart) {
        new OdsChart(generator(root(xml, "office:document").attribute("office:mimetype", MEDIA_TYPE)), chart).write();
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
        return xml.open("office:meta")
                .open("meta:generator")
                .text("genehull")
                .close()
                .close();
    }

    private void write() {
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
        place(xml.open("chartooo:coordinate-region")).close();
        axis("x", chart.x());
        axis("y", chart.y());
        for (int i = 0; i < chart.series().size(); i++) {
            Chart.Series series = chart.series().get(i);
            xml.open("chart:series", "chart:class", "chart:scatter", "chart:style-name", "series" + i)
                    .attribute("chart:values-cell-range-address", Odf.range(series.sheet(), series.y()))
                    .attribute("loext:label-string", "\"" + series.name().replace("\"", "\"\"") + "\"")
                    .empty("chart:domain", "table:cell-range-address", Odf.range(series.sheet(), series.x()))
                    .close();
        }
        xml.empty("chart:wall", "chart:style-name", "wall");
        xml.close().close().close().close();
    }

    private XmlWriter place(XmlWriter element) {
        return element.attribute("svg:x", Odf.cm(Chart.LEFT))
                .attribute("svg:y", Odf.cm(Chart.TOP))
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
        xml.open("style:chart-properties", "chart:display-label", "true")
                .attribute("chart:minimum", Double.toString(axis.min()))
                .attribute("chart:maximum", Double.toString(axis.max()))
                .attribute("chart:interval-major", Double.toString(axis.step()))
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
                .attribute("svg:stroke-width", Numbers.plain(points) + "pt");
    }

    private static XmlWriter background(XmlWriter properties) {
        return properties
                .attribute("draw:fill", "solid")
                .attribute("draw:fill-color", Odf.colour(ChartLook.BACKGROUND));
    }
}
