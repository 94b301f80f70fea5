package genehull.spreadsheet.ods;

import genehull.spreadsheet.cells.Chart;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.ods.OdsStyles.Place;
import genehull.spreadsheet.stream.Replacement;
import genehull.spreadsheet.stream.UnusableFile;
import genehull.spreadsheet.stream.XmlEditor;
import genehull.spreadsheet.stream.XmlWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Puts our sheets into the XML of a document: a flat file, or one part of a package. */
final class DocumentEdit {
    /** The sections of a document, in the order that they must have. */
    private static final List<String> SECTIONS = List.of(
            "meta", "settings", "scripts", "font-face-decls", "styles", "automatic-styles", "master-styles", "body");

    /** What follows the sheets in a spreadsheet. */
    private static final Set<String> AFTER_SHEETS =
            Set.of("named-expressions", "database-ranges", "data-pilot-tables", "consolidation", "dde-links");

    private final Replacement replacement;
    private final OdsLeftovers leftovers;
    private final Translations formulas;
    private final OdsStyles styles;
    private final BiConsumer<XmlWriter, Chart> embedder;

    /** A kind of document, and the sections that we add to in it. */
    enum Kind {
        CONTENT(Set.of(Place.CONTENT), "automatic-styles", "body"),
        STYLES(Set.of(Place.LAYOUT), "styles", "automatic-styles", "master-styles"),
        SETTINGS(Set.of(), "settings"),
        FLAT(Set.of(Place.CONTENT, Place.LAYOUT), "settings", "styles", "automatic-styles", "master-styles", "body");

        @SuppressWarnings("ImmutableEnumChecker") // Set.of and List.of cannot change.
        private final Set<Place> automatic;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> sections;

        Kind(Set<Place> automatic, String... sections) {
            this.automatic = automatic;
            this.sections = List.of(sections);
        }

        private Set<Place> placesIn(String section) {
            return switch (section) {
                case "styles" -> Set.of(Place.COMMON);
                case "master-styles" -> Set.of(Place.MASTER);
                default -> automatic;
            };
        }
    }

    DocumentEdit(Replacement replacement, OdsLeftovers leftovers, BiConsumer<XmlWriter, Chart> embedder) {
        this.replacement = replacement;
        this.leftovers = leftovers;
        this.embedder = embedder;
        formulas = new Translations(replacement.sheets());
        styles = new OdsStyles(replacement.sheets());
    }

    void edit(XmlEditor xml, Kind kind) {
        String[] namespaces = Odf.declarations(xml::namespaceOf);
        Deque<String> due = new ArrayDeque<>(kind.sections);
        while (xml.nextChild(1)) {
            String section = xml.namespace().equals(Odf.OFFICE) ? xml.name() : "";
            while (!due.isEmpty() && SECTIONS.indexOf(due.getFirst()) < SECTIONS.indexOf(section)) {
                xml.insert(out -> addSection(xml, out, due.pop(), kind, Odf.declarations()));
            }
            if (due.remove(section)) {
                switch (section) {
                    case "settings" -> new ViewSettings(xml, replacement).edit();
                    case "body" -> editBody(xml);
                    default -> editStyles(xml, kind.placesIn(section));
                }
            }
        }
        xml.insert(out -> due.forEach(section -> addSection(xml, out, section, kind, namespaces)));
    }

    private void addSection(XmlEditor xml, XmlWriter out, String section, Kind kind, String[] namespaces) {
        out.open("office:" + section, namespaces);
        switch (section) {
            case "body" -> throw UnusableFile.damaged("damage.no_sheet");
            case "settings" -> new ViewSettings(xml, replacement).write(out, 0);
            default -> styles.write(out, kind.placesIn(section), Set.of(), new String[0]);
        }
        out.close();
    }

    private void editStyles(XmlEditor xml, Set<Place> places) {
        String[] namespaces = Odf.declarations(xml::namespaceOf);
        boolean automatic = xml.name().equals("automatic-styles");
        Set<String> present = new HashSet<>();
        for (int level = xml.depth(); xml.nextChild(level); ) {
            String name = xml.attribute(Odf.STYLE, "name");
            if (leftovers.hasStyle(name, automatic)) {
                xml.remove();
            } else if (name.startsWith(OdsStyles.MARK)) {
                present.add(name);
            }
        }
        xml.insert(out -> styles.write(out, places, present, namespaces));
    }

    private void editBody(XmlEditor xml) {
        if (!xml.nextChild(2) || !xml.is(Odf.OFFICE, "spreadsheet")) {
            throw UnusableFile.damaged("damage.no_sheet");
        }
        String[] namespaces = Odf.declarations(xml::namespaceOf);
        boolean added = false;
        while (xml.nextChild(3)) {
            if (xml.is(Odf.TABLE, "table") && replacement.removes(xml.attribute(Odf.TABLE, "name"))) {
                xml.remove();
            } else if (!added && xml.namespace().equals(Odf.TABLE) && AFTER_SHEETS.contains(xml.name())) {
                boolean hasNames = xml.name().equals("named-expressions");
                xml.insert(out -> addSheets(out, namespaces, !hasNames));
                added = true;
                if (hasNames) {
                    editNames(xml);
                }
            }
        }
        if (!added) {
            xml.insert(out -> addSheets(out, namespaces, true));
        }
    }

    private void addSheets(XmlWriter out, String[] namespaces, boolean withNames) {
        OdsPrompts.write(out, replacement.sheets(), namespaces);
        replacement
                .sheets()
                .forEach(sheet ->
                        new OdsTable(out, sheet, replacement.results(), formulas, styles, embedder).write(namespaces));
        if (withNames) {
            addNames(out.open("table:named-expressions", namespaces));
            out.close();
        }
    }

    private void editNames(XmlEditor xml) {
        String[] namespaces = Odf.declarations(xml::namespaceOf);
        for (int level = xml.depth(); xml.nextChild(level); ) {
            if (replacement.removesName(
                    xml.attribute(Odf.TABLE, "name"), xml.attribute(Odf.TABLE, "cell-range-address"))) {
                xml.remove();
            }
        }
        xml.insert(out -> addNames(out, namespaces));
    }

    private void addNames(XmlWriter out, String... namespaces) {
        for (Sheet sheet : replacement.sheets()) {
            String on = "$" + Odf.quoted(sheet.name()) + ".";
            sheet.names().forEach((name, area) -> {
                String first = on + area.first().absolute();
                out.open("table:named-range", namespaces)
                        .attribute("table:name", name)
                        .attribute("table:base-cell-address", first)
                        .attribute(
                                "table:cell-range-address",
                                area.first().equals(area.last())
                                        ? first
                                        : first + ":." + area.last().absolute())
                        .close();
            });
        }
    }
}
