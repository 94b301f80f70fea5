package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.cells.Area;
import genehull.spreadsheet.cells.Chart;
import genehull.spreadsheet.cells.ChartLook;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.stream.Replacement;
import genehull.spreadsheet.stream.XmlNumbers;
import genehull.spreadsheet.stream.XmlWriter;

/** Writes a chart part, in the order that ECMA-376 asks for. */
final class XlsxChart {
    private static final String QUARTER_TURN_LEFT = "-5400000";
    private static final int EMU_PER_POINT = 12_700;
    private static final double THIN = 0.5;

    private final XmlWriter xml;
    private final Chart chart;
    private final Replacement replacement;

    XlsxChart(XmlWriter xml, Chart chart, Replacement replacement) {
        this.xml = xml;
        this.chart = chart;
        this.replacement = replacement;
    }

    void write(Dialect dialect) {
        xml.open("c:chartSpace", "xmlns:c", dialect.drawing("chart"), "xmlns:a", dialect.drawing("main"));
        set("c:roundedCorners", "0");
        xml.open("c:chart");
        title(chart.title(), ChartLook.TITLE_POINTS);
        set("c:autoTitleDeleted", chart.title().isEmpty() ? "1" : "0");
        plot();
        if (chart.legend()) {
            xml.open("c:legend")
                    .empty("c:legendPos", "val", "b")
                    .empty("c:overlay", "val", "0")
                    .close();
        }
        set("c:plotVisOnly", "0");
        set("c:dispBlanksAs", "gap");
        xml.close();
        xml.open("c:spPr");
        solid(ChartLook.BACKGROUND).open("a:ln").empty("a:noFill").close().close();
        xml.open("c:txPr").empty("a:bodyPr").open("a:p").open("a:pPr");
        font("a:defRPr", ChartLook.LABEL_POINTS).close().close().close();
        xml.close();
    }

    private void plot() {
        xml.open("c:plotArea");
        layout();
        xml.open("c:scatterChart");
        set("c:scatterStyle", "lineMarker");
        set("c:varyColors", "0");
        for (int i = 0; i < chart.series().size(); i++) {
            series(chart.series().get(i), String.valueOf(i));
        }
        set("c:axId", "0");
        set("c:axId", "1");
        xml.close();
        axis(chart.x(), true);
        axis(chart.y(), false);
        xml.open("c:spPr");
        solid(ChartLook.BACKGROUND);
        line(ChartLook.GRID, THIN).close().close();
        xml.close();
    }

    private void layout() {
        xml.open("c:layout").open("c:manualLayout");
        set("c:layoutTarget", "inner");
        set("c:xMode", "edge");
        set("c:yMode", "edge");
        set("c:x", XmlNumbers.exact(chart.left() / chart.width()));
        set("c:y", XmlNumbers.exact(chart.top() / chart.height()));
        set("c:w", XmlNumbers.exact(chart.plotWidth() / chart.width()));
        set("c:h", XmlNumbers.exact(chart.plotHeight() / chart.height()));
        xml.close().close();
    }

    private void series(Chart.Series series, String index) {
        xml.open("c:ser");
        set("c:idx", index);
        set("c:order", index);
        // LibreOffice drops a name that has a straight double quote in it.
        xml.open("c:tx").element("c:v", series.name().replace('"', '”')).close();
        xml.open("c:spPr");
        line(series.colour(), series.width()).empty("a:round").close().close();
        xml.open("c:marker").empty("c:symbol", "val", "none").close();
        numbers("c:xVal", series.sheet(), series.x());
        numbers("c:yVal", series.sheet(), series.y());
        set("c:smooth", "0");
        xml.close();
    }

    private void numbers(String element, String sheet, Area cells) {
        xml.open(element).open("c:numRef").element("c:f", cells.absoluteOn(sheet));
        for (Sheet source : replacement.sheets()) {
            if (source.name().equals(sheet)) {
                cache(replacement.results().numbers(source, cells));
            }
        }
        xml.close().close();
    }

    /** The copy of its numbers that a chart carries, for viewers that do not calculate. */
    private void cache(double[] numbers) {
        xml.open("c:numCache").element("c:formatCode", "General");
        set("c:ptCount", String.valueOf(numbers.length));
        for (int i = 0; i < numbers.length; i++) {
            if (!Double.isNaN(numbers[i])) {
                xml.open("c:pt")
                        .attribute("idx", String.valueOf(i))
                        .element("c:v", XmlNumbers.exact(numbers[i]))
                        .close();
            }
        }
        xml.close();
    }

    private void axis(Chart.Axis axis, boolean isAcross) {
        xml.open("c:valAx");
        set("c:axId", isAcross ? "0" : "1");
        xml.open("c:scaling").empty("c:orientation", "val", "minMax");
        if (axis.isFixed()) {
            set("c:max", XmlNumbers.exact(axis.max()));
            set("c:min", XmlNumbers.exact(axis.min()));
        }
        xml.close();
        set("c:delete", "0");
        set("c:axPos", isAcross ? "b" : "l");
        xml.open("c:majorGridlines").open("c:spPr");
        line(ChartLook.GRID, THIN).close().close().close();
        title(axis.title(), ChartLook.LABEL_POINTS, isAcross ? new String[0] : new String[] {"rot", QUARTER_TURN_LEFT});
        xml.empty("c:numFmt", "formatCode", "General", "sourceLinked", "0");
        set("c:majorTickMark", chart.isBare() ? "none" : "out");
        set("c:minorTickMark", "none");
        set("c:tickLblPos", chart.isBare() ? "none" : "low");
        xml.open("c:spPr");
        line(ChartLook.AXIS, THIN).close().close();
        set("c:crossAx", isAcross ? "1" : "0");
        set("c:crosses", "min");
        set("c:crossBetween", "midCat");
        if (axis.isFixed()) {
            set("c:majorUnit", XmlNumbers.exact(axis.step()));
        }
        xml.close();
    }

    private void title(String text, int points, String... rotation) {
        if (!text.isEmpty()) {
            xml.open("c:title")
                    .open("c:tx")
                    .open("c:rich")
                    .empty("a:bodyPr", rotation)
                    .open("a:p")
                    .open("a:r");
            font("a:rPr", points).element("a:t", text).close().close().close().close();
            xml.empty("c:overlay", "val", "0").close();
        }
    }

    private XmlWriter font(String element, int points) {
        xml.open(element, "sz", String.valueOf(100 * points), "b", points == ChartLook.TITLE_POINTS ? "1" : "0");
        return solid(ChartLook.TEXT)
                .empty("a:latin", "typeface", XlsxStyles.FONT)
                .close();
    }

    /** Leaves the line open. */
    private XmlWriter line(int colour, double points) {
        xml.open("a:ln", "w", String.valueOf(Math.round(points * EMU_PER_POINT)));
        return solid(colour);
    }

    private XmlWriter solid(int colour) {
        return xml.open("a:solidFill")
                .empty("a:srgbClr", "val", XmlNumbers.hex(colour))
                .close();
    }

    private void set(String element, String value) {
        xml.empty(element, "val", value);
    }
}
