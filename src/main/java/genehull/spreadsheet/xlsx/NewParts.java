package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.cells.Chart;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.stream.ArchiveWriter;
import genehull.spreadsheet.stream.Replacement;
import genehull.spreadsheet.stream.XmlWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Puts our sheets, with their drawings and charts, into a package, under names that are free there. */
final class NewParts {
    static final String TYPE = "application/vnd.openxmlformats-officedocument.";

    private static final String LINKS = "http://schemas.openxmlformats.org/package/2006/relationships";

    /** The content type of each. */
    final Map<String, String> types = new LinkedHashMap<>();

    private final Replacement replacement;
    private final Dialect dialect;
    private final Predicate<String> taken;
    private final ArchiveWriter out;

    NewParts(Replacement replacement, Dialect dialect, Predicate<String> taken, ArchiveWriter out) {
        this.replacement = replacement;
        this.dialect = dialect;
        this.taken = taken;
        this.out = out;
    }

    /** By which a new part refers to the one that it links to at this index. */
    static String linkId(int index) {
        return "rId" + (index + 1);
    }

    /** Gives the name of the sheet's own part. */
    String add(Sheet sheet, XlsxStyles styles) throws IOException {
        boolean isFirst = sheet.name().equals(replacement.first());
        String part = add(
                "xl/worksheets/sheet",
                "spreadsheetml.worksheet",
                xml -> new Worksheet(xml, sheet, styles).write(dialect, replacement.results(), isFirst));
        if (!sheet.charts().isEmpty()) {
            link(part, "drawing", List.of(addDrawing(sheet.charts())));
        }
        return part;
    }

    private String addDrawing(List<Chart> charts) throws IOException {
        String drawing = add("xl/drawings/drawing", "drawing", xml -> ChartFrames.write(xml, dialect, charts));
        List<String> parts = new ArrayList<>();
        for (Chart chart : charts) {
            parts.add(add(
                    "xl/charts/chart",
                    "drawingml.chart",
                    xml -> new XlsxChart(xml, chart, replacement).write(dialect)));
        }
        link(drawing, "chart", parts);
        return drawing;
    }

    private String add(String stem, String type, Consumer<XmlWriter> root) throws IOException {
        String name = freeName(stem);
        types.put(name, TYPE + type + "+xml");
        out.addXml(name, root);
        return name;
    }

    private void link(String from, String kind, List<String> targets) throws IOException {
        out.addXml(Relationship.listOf(from), xml -> {
            xml.open("Relationships", "xmlns", LINKS);
            for (int i = 0; i < targets.size(); i++) {
                String target = ".." + targets.get(i).substring("xl".length());
                xml.empty("Relationship", "Id", linkId(i), "Type", dialect.links() + "/" + kind, "Target", target);
            }
            xml.close();
        });
    }

    /** With the first number that makes it free. */
    String freeName(String stem) {
        for (int number = 1; ; number++) {
            String name = stem + number + ".xml";
            if (!types.containsKey(name) && !taken.test(name) && !taken.test(Relationship.listOf(name))) {
                return name;
            }
        }
    }
}
