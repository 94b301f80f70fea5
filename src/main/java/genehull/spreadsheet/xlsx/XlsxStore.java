package genehull.spreadsheet.xlsx;

import genehull.problem.Problem;
import genehull.spreadsheet.cells.CellChanges;
import genehull.spreadsheet.formula.Position;
import genehull.spreadsheet.formula.Value;
import genehull.spreadsheet.formula.syntax.Syntax;
import genehull.spreadsheet.stream.Archive;
import genehull.spreadsheet.stream.ArchiveWriter;
import genehull.spreadsheet.stream.UnusableFile;
import genehull.spreadsheet.stream.XmlEditor;
import genehull.spreadsheet.stream.XmlNumbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Writes an Office Open XML workbook with new values in some of its cells, and all else as it was. */
public final class XlsxStore {
    /** What follows the settings of calculation in a workbook. */
    private static final Set<String> AFTER_SETTINGS = Set.of(
            "oleSize",
            "customWorkbookViews",
            "pivotCaches",
            "smartTagPr",
            "smartTagTypes",
            "webPublishing",
            "fileRecoveryPr",
            "webPublishObjects",
            "extLst");

    private static final Pattern CHART = Pattern.compile("(?i).*/charts/chart[^/]*\\.xml");

    private XlsxStore() {}

    public static void write(Archive source, CellChanges changes, OutputStream file) throws IOException {
        Book book = new Book(source);
        Map<String, Consumer<XmlEditor>> edits = new HashMap<>();
        for (int sheet : changes.all().stream()
                .mapToInt(change -> change.at().sheet())
                .distinct()
                .toArray()) {
            if (!book.tabs.get(sheet).isWorksheet()) {
                throw new UnusableFile(Problem.of("spreadsheet.no_cells")
                        .with("sheet", book.tabs.get(sheet).name()));
            }
            edits.put(book.tabs.get(sheet).link().target(), xml -> new SheetEdit(xml, changes, sheet).edit());
            for (String table : TableHeaders.partsOf(source, book.tabs.get(sheet))) {
                if (source.tries(table, xml -> TableHeaders.rename(xml, changes, sheet))) {
                    edits.put(table, xml -> TableHeaders.rename(xml, changes, sheet));
                }
            }
        }
        if (changes.all().stream().anyMatch(change -> change.value() instanceof Value.Skipped)) {
            edits.put(book.part, XlsxStore::askToCalculate);
        }
        // Excel takes a file for damaged if its order of calculation lists a cell with no formula.
        boolean formulasGo = changes.all().stream()
                .anyMatch(change -> change.typed() && changes.model().hasFormula(change.at()));
        String chain = formulasGo ? book.linked("calcChain").orElse("") : "";
        if (!chain.isEmpty()) {
            edits.put(
                    source.spelling(Relationship.listOf(book.part)),
                    xml -> removeWhere(xml, "Type", type -> type.endsWith("/calcChain")));
            edits.put(
                    source.spelling(Book.TYPES_PART),
                    xml -> removeWhere(xml, "PartName", ("/" + chain)::equalsIgnoreCase));
        }
        ArchiveWriter out = new ArchiveWriter(file);
        for (String name : source.names()) {
            if (edits.containsKey(name)) {
                out.addEdited(source, name, edits.get(name));
            } else if (CHART.matcher(name).matches() && source.tries(name, xml -> refreshChart(xml, changes))) {
                out.addEdited(source, name, xml -> refreshChart(xml, changes));
            } else if (!name.equals(chain)) {
                out.copy(source, name);
            }
        }
        out.finish();
    }

    private static void removeWhere(XmlEditor xml, String attribute, Predicate<String> goes) {
        while (xml.nextChild(1)) {
            if (goes.test(xml.attribute(attribute))) {
                xml.remove();
            }
        }
    }

    private static void askToCalculate(XmlEditor xml) {
        String element = xml.prefix() + "calcPr";
        while (xml.nextChild(1) && !AFTER_SETTINGS.contains(xml.name())) {
            if (xml.name().equals("calcPr")) {
                xml.setAttribute("", "fullCalcOnLoad", "1");
                return;
            }
        }
        xml.insert(out -> out.empty(element, "fullCalcOnLoad", "1"));
    }

    /** Brings a chart's copies of its data up to date, and says whether any changed. */
    private static boolean refreshChart(XmlEditor xml, CellChanges changes) {
        boolean changed = false;
        List<Position> cells = List.of();
        while (xml.nextDescendant(1)) {
            if (xml.name().equals("f")) {
                cells = changes.line(xml.text(), Syntax.EXCEL);
            } else if ((xml.name().equals("numCache") || xml.name().equals("strCache")) && changes.touches(cells)) {
                refreshPoints(xml, changes, cells);
                changed = true;
            }
        }
        return changed;
    }

    private static void refreshPoints(XmlEditor xml, CellChanges changes, List<Position> cells) {
        String prefix = xml.prefix();
        boolean numbers = xml.name().equals("numCache");
        for (int level = xml.depth(); xml.nextChild(level) && !xml.name().equals("extLst"); ) {
            if (xml.name().equals("pt")) {
                xml.remove();
            }
        }
        xml.insert(out -> {
            for (int i = 0; i < cells.size(); i++) {
                Position at = cells.get(i);
                Value value =
                        changes.at(at).or(() -> changes.model().stored(at)).orElse(Value.EMPTY);
                if (value instanceof Value.Numeric || (!numbers && value instanceof Value.Text)) {
                    String text =
                            value instanceof Value.Numeric number ? XmlNumbers.exact(number.value()) : value.shown();
                    out.open(prefix + "pt", "idx", String.valueOf(i))
                            .element(prefix + "v", text)
                            .close();
                }
            }
        });
    }
}
