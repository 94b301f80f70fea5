package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.stream.Archive;
import genehull.spreadsheet.stream.ArchiveWriter;
import genehull.spreadsheet.stream.Replacement;
import genehull.spreadsheet.stream.XmlEditor;
import genehull.spreadsheet.stream.XmlParts;
import genehull.spreadsheet.stream.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes an .xlsx workbook with some of its sheets replaced. */
public final class XlsxWriter {
    private static final String WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";
    private static final String WITHOUT_MACROS = NewParts.TYPE + "spreadsheetml.sheet.main+xml";

    private static final String LINKS = "application/vnd.openxmlformats-package.relationships+xml";

    /** Some readers look for the styles under this name alone. */
    private static final String STYLES_PART = "xl/styles.xml";

    private final Archive source;
    private final Book book;
    private final Replacement replacement;
    private final ArchiveWriter out;

    /** The workbook's new links. */
    private final List<Relationship> links = new ArrayList<>();

    private XlsxWriter(Archive source, Replacement replacement, OutputStream file) throws IOException {
        this.source = source;
        this.replacement = replacement;
        book = new Book(source);
        out = new ArchiveWriter(file);
    }

    /** The result is an .xlsm if it is to allow {@code macros}, else an .xlsx. */
    public static void splice(Archive source, Replacement replacement, boolean macros, OutputStream file)
            throws IOException {
        new XlsxWriter(source, replacement, file).write(macros);
    }

    private void write(boolean macros) throws IOException {
        Optional<String> ownStyles = book.linked("styles");
        XmlParts styleSource =
                ownStyles.isPresent() ? source : XmlParts.of("<styleSheet xmlns=\"" + book.dialect.main() + "\"/>");
        OwnStyles own = new OwnStyles();
        styleSource.read(ownStyles.orElse(""), own::read);
        XlsxLeftovers leftovers = new XlsxLeftovers(source, book, replacement);
        own.trim(styleSource, ownStyles.orElse(""), leftovers.styles);
        copyOwnParts(leftovers);

        XlsxStyles styles = new XlsxStyles(own);
        NewParts parts = new NewParts(
                replacement,
                book.dialect,
                name -> source.has(name) && !leftovers.parts.contains(source.spelling(name)),
                out);
        List<String> linkIds = new ArrayList<>();
        for (Sheet sheet : replacement.sheets()) {
            linkIds.add(link("worksheet", parts.add(sheet, styles), leftovers));
        }

        Map<String, String> types = new LinkedHashMap<>(parts.types);
        String stylesPart =
                ownStyles.orElseGet(() -> source.has(STYLES_PART) ? parts.freeName("xl/styles") : STYLES_PART);
        if (ownStyles.isEmpty()) {
            link("styles", stylesPart, leftovers);
            types.put(stylesPart, NewParts.TYPE + "spreadsheetml.styles+xml");
        }
        types.put(book.part, macros ? WITH_MACROS : WITHOUT_MACROS);
        out.addEdited(styleSource, stylesPart, styles::edit);
        out.addEdited(source, book.part, new WorkbookEdit(book, replacement, linkIds)::edit);
        out.addEdited(source, source.spelling(Relationship.listOf(book.part)), xml -> editLinks(xml, leftovers));
        out.addEdited(source, Book.TYPES_PART, xml -> editTypes(xml, leftovers, types));
        out.finish();
    }

    private void copyOwnParts(XlsxLeftovers leftovers) throws IOException {
        Set<String> later = new HashSet<>(
                List.of(book.part, source.spelling(Relationship.listOf(book.part)), source.spelling(Book.TYPES_PART)));
        book.linked("styles").ifPresent(later::add);
        Set<String> sheets = book.tabs.stream().map(tab -> tab.link().target()).collect(Collectors.toSet());
        String strings =
                leftovers.strings.isEmpty() ? "" : book.linked("sharedStrings").orElse("");
        for (String name : source.names()) {
            if (later.contains(name) || leftovers.parts.contains(name)) {
                continue;
            }
            if (sheets.contains(name) && isSelected(name)) {
                out.addLightlyEdited(source, name, XlsxWriter::deselect);
            } else if (name.equals(strings)) {
                out.addEdited(source, name, xml -> trimStrings(xml, leftovers));
            } else {
                out.copy(source, name);
            }
        }
    }

    /** A sheet left selected would be grouped with ours, and what the user types would go into both. */
    private boolean isSelected(String sheet) throws IOException {
        try (InputStream in = source.open(sheet)) {
            return nextSelectedView(new XmlReader(in));
        }
    }

    private static void deselect(XmlEditor xml) {
        while (nextSelectedView(xml)) {
            xml.setAttribute("", "tabSelected", "0");
        }
    }

    private static boolean nextSelectedView(XmlReader xml) {
        while (xml.nextDescendant(1) && !xml.name().equals("sheetData")) {
            if (xml.name().equals("sheetView") && Set.of("1", "true").contains(xml.attribute("tabSelected"))) {
                return true;
            }
        }
        return false;
    }

    private static void trimStrings(XmlEditor xml, XlsxLeftovers leftovers) {
        int kept = leftovers.strings.keptOf(Integer.MAX_VALUE);
        Map<String, String> attributes = xml.attributes();
        attributes.put("count", String.valueOf(leftovers.stringUses()));
        attributes.put("uniqueCount", String.valueOf(kept));
        xml.setAttributes(attributes);
        for (int index = 0; xml.nextChild(1); ) {
            if (xml.name().equals("si") && index++ >= kept) {
                xml.remove();
            }
        }
    }

    private String link(String kind, String part, XlsxLeftovers leftovers) {
        Set<String> used = Stream.concat(
                        book.links.stream().filter(link -> !leftovers.links.contains(link)), links.stream())
                .map(Relationship::id)
                .collect(Collectors.toSet());
        int number = 1;
        while (used.contains("rIdGenehull" + number)) {
            number++;
        }
        links.add(new Relationship("rIdGenehull" + number, kind, part));
        return "rIdGenehull" + number;
    }

    private void editLinks(XmlEditor xml, XlsxLeftovers leftovers) {
        String element = xml.prefix() + "Relationship";
        String folder = Relationship.folderOf(book.part);
        Set<String> removed = leftovers.links.stream().map(Relationship::id).collect(Collectors.toSet());
        while (xml.nextChild(1)) {
            if (removed.contains(xml.attribute("Id"))) {
                xml.remove();
            }
        }
        xml.insert(list -> links.forEach(link -> list.open(element, "Id", link.id())
                .attribute("Type", book.dialect.links() + "/" + link.kind())
                .attribute(
                        "Target",
                        link.target().startsWith(folder)
                                ? link.target().substring(folder.length())
                                : "/" + link.target())
                .close()));
    }

    private void editTypes(XmlEditor xml, XlsxLeftovers leftovers, Map<String, String> types) {
        String prefix = xml.prefix();
        String element = prefix + "Override";
        boolean linksAreTyped = false;
        while (xml.nextChild(1)) {
            linksAreTyped |= xml.attribute("Extension").equalsIgnoreCase("rels");
            String part = Relationship.find(source, Relationship.resolve("", xml.attribute("PartName")));
            if (leftovers.parts.contains(part) || types.containsKey(part)) {
                xml.remove();
            }
        }
        boolean typeLinks = !linksAreTyped;
        xml.insert(list -> {
            if (typeLinks) {
                list.empty(prefix + "Default", "Extension", "rels", "ContentType", LINKS);
            }
            types.forEach((part, type) -> list.empty(element, "PartName", "/" + part, "ContentType", type));
        });
    }
}
