package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.cells.PageLook;
import genehull.spreadsheet.cells.Style;
import genehull.spreadsheet.stream.XmlEditor;
import genehull.spreadsheet.stream.XmlNumbers;
import genehull.spreadsheet.stream.XmlWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds our styles after a workbook's own, whose positions do not change. Ask for them all before the {@link #edit}. */
final class XlsxStyles {
    static final String FONT = "Arial";

    /** The lists of a style sheet, in the order that they must have. */
    private static final List<String> ORDER = List.of(
            "numFmts",
            "fonts",
            "fills",
            "borders",
            "cellStyleXfs",
            "cellXfs",
            "cellStyles",
            "dxfs",
            "tableStyles",
            "colors",
            "extLst");

    private static final Element NO_BORDER = Element.of("border");
    private static final Element NO_STYLE =
            Element.of("xf", "numFmtId", "0", "fontId", "0", "fillId", "0", "borderId", "0");

    /** What each of these lists must begin with, in a workbook that has less. */
    private static final Map<String, List<Element>> RESERVED = Map.of(
            "fonts", List.of(font(Style.PLAIN)),
            "fills",
                    List.of(
                            fill(Element.of("patternFill", "patternType", "none")),
                            fill(Element.of("patternFill", "patternType", "gray125"))),
            "borders", List.of(NO_BORDER),
            "cellStyleXfs", List.of(NO_STYLE),
            "cellXfs", List.of(NO_STYLE));

    private final OwnStyles own;
    private final Map<String, List<Element>> added = new HashMap<>();
    private final Map<Style, Integer> cellStyles = new HashMap<>();

    XlsxStyles(OwnStyles own) {
        this.own = own;
        RESERVED.forEach((list, first) -> first.stream().skip(own.kept(list)).forEach(added(list)::add));
    }

    /** The index of a cell's style. */
    int of(Style style) {
        return cellStyles.computeIfAbsent(style, this::addCellStyle);
    }

    /** The index of a conditional style that is just this fill. */
    int highlight(int rgb) {
        return own.highlights.computeIfAbsent(
                opaque(rgb),
                colour -> add(
                        "dxfs",
                        Element.of("dxf")
                                .with(fill(Element.of("patternFill").with(Element.of("bgColor", "rgb", colour))))));
    }

    double digitWidth() {
        return own.digitWidth();
    }

    void edit(XmlEditor xml) {
        String prefix = xml.prefix();
        Deque<String> due = new ArrayDeque<>(ORDER);
        while (xml.nextChild(1)) {
            String list = xml.name();
            if (due.contains(list)) {
                while (!due.getFirst().equals(list)) {
                    xml.insert(out -> addList(out, prefix, due.pop()));
                }
                editList(xml, due.pop());
            }
        }
        xml.insert(out -> due.forEach(list -> addList(out, prefix, list)));
    }

    private void editList(XmlEditor xml, String list) {
        String prefix = xml.prefix();
        if (RESERVED.containsKey(list) || !added(list).isEmpty()) {
            xml.setAttribute(
                    "", "count", String.valueOf(own.kept(list) + added(list).size()));
            for (int i = 0; xml.nextChild(2); i++) {
                if (i >= own.kept(list)) {
                    xml.remove();
                }
            }
            xml.insert(out -> added(list).forEach(entry -> entry.write(out, prefix)));
        }
    }

    private void addList(XmlWriter out, String prefix, String list) {
        if (!added(list).isEmpty()) {
            new Element(list, List.of("count", String.valueOf(added(list).size())), added(list)).write(out, prefix);
        }
    }

    private int addCellStyle(Style style) {
        // Fill 0 is always none, but a workbook's first font and border may be anything.
        int fill = style.fill().isEmpty() ? 0 : add("fills", solid(style.fill().getAsInt()));
        List<String> attributes = new ArrayList<>(List.of(
                "numFmtId", String.valueOf(format(style.numberFormat())),
                "fontId", String.valueOf(add("fonts", font(style))),
                "fillId", String.valueOf(fill),
                "borderId", String.valueOf(add("borders", style.ruled() ? rule() : NO_BORDER)),
                "xfId", "0"));
        for (String part : List.of("NumberFormat", "Font", "Fill", "Border", "Alignment")) {
            attributes.addAll(List.of("apply" + part, "1"));
        }
        return append("cellXfs", new Element("xf", attributes, List.of(alignment(style.align()))));
    }

    private int format(String code) {
        return code.isEmpty()
                ? 0
                : own.formats.computeIfAbsent(code, absent -> {
                    append(
                            "numFmts",
                            Element.of("numFmt", "numFmtId", String.valueOf(++own.lastFormat), "formatCode", code));
                    return own.lastFormat;
                });
    }

    private int append(String list, Element entry) {
        added(list).add(entry);
        return own.kept(list) + added(list).size() - 1;
    }

    private int add(String list, Element entry) {
        int index = added(list).indexOf(entry);
        return index < 0 ? append(list, entry) : own.kept(list) + index;
    }

    private List<Element> added(String list) {
        return added.computeIfAbsent(list, none -> new ArrayList<>());
    }

    private static Element font(Style style) {
        Element font =
                switch (style.emphasis()) {
                    case NONE -> Element.of("font");
                    case BOLD -> Element.of("font").with(Element.of("b"));
                    case ITALIC -> Element.of("font").with(Element.of("i"));
                };
        return font.with(
                Element.of("sz", "val", String.valueOf(style.size())),
                Element.of("color", "rgb", opaque(style.colour())),
                Element.of("name", "val", FONT));
    }

    private static Element solid(int rgb) {
        return fill(Element.of("patternFill", "patternType", "solid").with(Element.of("fgColor", "rgb", opaque(rgb))));
    }

    private static Element fill(Element pattern) {
        return Element.of("fill").with(pattern);
    }

    private static Element rule() {
        return NO_BORDER.with(
                Element.of("bottom", "style", "thin").with(Element.of("color", "rgb", opaque(PageLook.RULE))));
    }

    private static Element alignment(Style.Align align) {
        return switch (align) {
            case AUTO -> Element.of("alignment", "vertical", "center");
            case LEFT -> Element.of("alignment", "vertical", "center", "horizontal", "left");
            case CENTRE -> Element.of("alignment", "vertical", "center", "horizontal", "center");
            case RIGHT -> Element.of("alignment", "vertical", "center", "horizontal", "right");
            case WRAP -> Element.of("alignment", "vertical", "top", "horizontal", "left", "wrapText", "1");
        };
    }

    private static String opaque(int rgb) {
        return "FF" + XmlNumbers.hex(rgb);
    }
}
