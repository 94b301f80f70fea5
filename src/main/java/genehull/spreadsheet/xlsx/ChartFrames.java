package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.cells.Chart;
import genehull.spreadsheet.stream.XmlWriter;
import java.util.List;

/** Writes the drawing part that places a sheet's charts. */
final class ChartFrames {
    private static final int EMU_PER_CM = 360_000;

    private ChartFrames() {}

    static void write(XmlWriter xml, Dialect dialect, List<Chart> charts) {
        xml.open("xdr:wsDr", "xmlns:xdr", dialect.drawing("spreadsheetDrawing"), "xmlns:a", dialect.drawing("main"))
                .attribute("xmlns:c", dialect.drawing("chart"))
                .attribute("xmlns:r", dialect.links());
        for (int i = 0; i < charts.size(); i++) {
            // Tied to two cells, a chart's size would follow the widths of columns, which vary with the fonts.
            xml.open("xdr:oneCellAnchor");
            place(xml, charts.get(i));
            frame(xml, dialect, i);
            xml.empty("xdr:clientData").close();
        }
        xml.close();
    }

    private static void place(XmlWriter xml, Chart chart) {
        xml.open("xdr:from")
                .element("xdr:col", String.valueOf(chart.anchor().column()))
                .element("xdr:colOff", "0")
                .element("xdr:row", String.valueOf(chart.anchor().row()))
                .element("xdr:rowOff", "0")
                .close();
        xml.empty("xdr:ext", "cx", emu(chart.width()), "cy", emu(chart.height()));
    }

    private static String emu(double cm) {
        return String.valueOf(Math.round(cm * EMU_PER_CM));
    }

    private static void frame(XmlWriter xml, Dialect dialect, int index) {
        xml.open("xdr:graphicFrame");
        xml.open("xdr:nvGraphicFramePr")
                .empty("xdr:cNvPr", "id", String.valueOf(index + 2), "name", "Chart " + (index + 1))
                .empty("xdr:cNvGraphicFramePr")
                .close();
        xml.open("xdr:xfrm")
                .empty("a:off", "x", "0", "y", "0")
                .empty("a:ext", "cx", "0", "cy", "0")
                .close();
        xml.open("a:graphic").open("a:graphicData", "uri", dialect.drawing("chart"));
        xml.empty("c:chart", "r:id", NewParts.linkId(index)).close().close();
        xml.close();
    }
}
