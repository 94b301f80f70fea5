package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.stream.Limit;
import genehull.spreadsheet.stream.XmlNumbers;
import genehull.spreadsheet.stream.XmlParts;
import genehull.spreadsheet.stream.XmlReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What has to be known of a workbook's own styles before more can be added to them. */
final class OwnStyles {
    /** The lists that a cell style points into, each with the attribute that does so. */
    private static final Map<String, String> POINTERS =
            Map.of("fonts", "fontId", "fills", "fillId", "borders", "borderId");

    private static final int LAST_BUILT_IN_FORMAT = 163;

    /** In ems. */
    private static final double ARIAL_DIGIT_WIDTH = 0.556;

    /** The same, in the default fonts that differ from Arial in that. */
    private static final Map<String, Double> DIGIT_WIDTHS = Map.of(
            "Calibri",
            0.507,
            "Carlito",
            0.507,
            "Aptos Narrow",
            0.507,
            "Times New Roman",
            0.5,
            "Liberation Serif",
            0.5,
            "Verdana",
            0.636,
            "DejaVu Sans",
            0.636,
            "Courier New",
            0.6);

    final Map<String, Integer> formats = new HashMap<>();
    int lastFormat = LAST_BUILT_IN_FORMAT;

    /** The conditional styles that are just a fill, by its colour. */
    final Map<String, Integer> highlights = new HashMap<>();

    private final Map<String, Integer> sizes = new HashMap<>();

    /** Fills 0 and 1 are reserved. */
    private final Map<String, Tail> tails =
            new HashMap<>(Map.of("fonts", new Tail(0), "fills", new Tail(1), "borders", new Tail(0)));

    private String font = XlsxStyles.FONT;
    private double points = 10;

    /** Reads what is needed for {@link #digitWidth} and for adding styles. */
    void read(XmlReader xml) {
        while (xml.nextChild(1)) {
            String list = xml.name();
            int size = 0;
            for (; xml.nextChild(2); size++) {
                Limit.LIST.check(size);
                if (list.equals("numFmts")) {
                    Limit.NAME.check(xml.attribute("formatCode").length());
                    formats.put(xml.attribute("formatCode"), noteFormat(xml));
                } else if (list.equals("dxfs")) {
                    int index = size;
                    fillOf(xml).ifPresent(colour -> highlights.putIfAbsent(colour, index));
                } else if (list.equals("fonts") && size == 0) {
                    readDefaultFont(xml);
                }
            }
            sizes.put(list, size);
        }
    }

    /** Finds the fonts, fills and borders that go with the cell styles that go. */
    void trim(XmlParts source, String part, Tail cellStyles) throws IOException {
        tails.put("cellXfs", cellStyles);
        if (cellStyles.isEmpty()) {
            return;
        }
        for (boolean kept : List.of(true, false)) {
            source.read(part, xml -> {
                while (xml.nextChild(1)) {
                    String list = xml.name();
                    for (int i = 0; list.endsWith("Xfs") && xml.nextChild(2); i++) {
                        if (kept == (i < kept(list))) {
                            POINTERS.forEach((target, pointer) -> tail(target).note(xml.whole("", pointer, 0), kept));
                        }
                    }
                }
            });
        }
    }

    /** How many entries of a list stay. */
    int kept(String list) {
        return tail(list).keptOf(sizes.getOrDefault(list, 0));
    }

    /** The unit of column widths, in points. */
    double digitWidth() {
        return points * DIGIT_WIDTHS.getOrDefault(font, ARIAL_DIGIT_WIDTH);
    }

    /** The colour of the conditional style that the reader is on, if that is a fill and nothing else. */
    Optional<String> fillOf(XmlReader xml) {
        String colour = "";
        boolean plain = true;
        for (int level = xml.depth(); xml.nextDescendant(level); ) {
            switch (xml.name()) {
                case "fill" -> {}
                case "patternFill" -> plain &= Set.of("", "solid").contains(xml.attribute("patternType"));
                case "bgColor" -> colour = xml.attribute("rgb");
                default -> {
                    noteFormat(xml);
                    plain = false;
                }
            }
        }
        return plain && colour.length() == 8 ? Optional.of(colour) : Optional.empty();
    }

    private Tail tail(String list) {
        return tails.computeIfAbsent(list, whole -> new Tail(0));
    }

    private int noteFormat(XmlReader xml) {
        int id = xml.whole("", "numFmtId", 0);
        lastFormat = Math.max(lastFormat, id);
        return id;
    }

    private void readDefaultFont(XmlReader xml) {
        while (xml.nextChild(3)) {
            if (xml.name().equals("name")) {
                font = xml.attribute("val");
            } else if (xml.name().equals("sz")) {
                double size = XmlNumbers.real(xml.attribute("val"));
                points = size >= 1 && size < 500 ? size : points;
            }
        }
    }
}
