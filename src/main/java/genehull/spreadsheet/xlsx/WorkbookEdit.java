package genehull.spreadsheet.xlsx;

import genehull.spreadsheet.cells.Address;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.stream.Replacement;
import genehull.spreadsheet.stream.XmlEditor;
import genehull.spreadsheet.stream.XmlNumbers;
import genehull.spreadsheet.stream.XmlWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Edits the workbook part: its list of sheets, its names, and the sheet that it opens on. */
final class WorkbookEdit {
    /** What may stand between the sheets and the names. */
    private static final Set<String> BEFORE_NAMES = Set.of("functionGroups", "externalReferences");

    private final Book book;
    private final Replacement replacement;
    private final List<Book.Tab> kept;
    private final List<String> linkIds;
    private final List<Book.Name> newNames;

    /** {@code linkIds} link the workbook to the new sheets. */
    WorkbookEdit(Book book, Replacement replacement, List<String> linkIds) {
        this.book = book;
        this.replacement = replacement;
        this.linkIds = linkIds;
        newNames = namesOf(replacement.sheets());
        kept = book.tabs.stream()
                .filter(tab -> !replacement.removes(tab.name()))
                .toList();
    }

    /** Each belongs to the whole workbook, or to the sheet that has this index among ours. */
    private static List<Book.Name> namesOf(List<Sheet> sheets) {
        List<Book.Name> names = new ArrayList<>();
        for (Sheet sheet : sheets) {
            int index = sheets.indexOf(sheet);
            String on = sheet.name();
            sheet.names().forEach((name, area) -> names.add(new Book.Name(name, -1, area.absoluteOn(on))));
            sheet.printArea()
                    .ifPresent(area -> names.add(new Book.Name("_xlnm.Print_Area", index, area.absoluteOn(on))));
            sheet.headerRow()
                    .ifPresent(row -> names.add(new Book.Name(
                            "_xlnm.Print_Titles", index, Address.prefix(on) + "$" + (row + 1) + ":$" + (row + 1))));
        }
        return names;
    }

    void edit(XmlEditor xml) {
        String prefix = xml.prefix();
        boolean hasView = false;
        boolean namesDue = false;
        while (xml.nextChild(1)) {
            String name = xml.name();
            if (name.equals("bookViews")) {
                editViews(xml);
                hasView = true;
            } else if (name.equals("sheets")) {
                if (!hasView) {
                    xml.insert(
                            out -> view(out.open(prefix + "bookViews"), prefix).close());
                }
                editSheets(xml);
                namesDue = true;
            } else if (name.equals("definedNames")) {
                editNames(xml);
                namesDue = false;
            } else if (namesDue && !BEFORE_NAMES.contains(name) && book.names.isEmpty()) {
                xml.insert(out -> addNameList(out, prefix));
                namesDue = false;
            }
        }
        if (namesDue) {
            xml.insert(out -> addNameList(out, prefix));
        }
    }

    private void editViews(XmlEditor xml) {
        String prefix = xml.prefix();
        boolean any = false;
        while (xml.nextChild(2)) {
            Map<String, String> attributes = xml.attributes();
            attributes.put("activeTab", String.valueOf(kept.size()));
            attributes.computeIfPresent(
                    "firstSheet", (key, first) -> XmlNumbers.whole(first) > kept.size() ? "0" : first);
            xml.setAttributes(attributes);
            any = true;
        }
        if (!any) {
            xml.insert(out -> view(out, prefix));
        }
    }

    private XmlWriter view(XmlWriter out, String prefix) {
        return out.empty(prefix + "workbookView", "activeTab", String.valueOf(kept.size()));
    }

    private void editSheets(XmlEditor xml) {
        String prefix = xml.prefix();
        String links = book.dialect.links();
        String[] namespace = xml.namespaceOf("r").equals(links) ? new String[0] : new String[] {"xmlns:link", links};
        while (xml.nextChild(2)) {
            if (replacement.removes(Escapes.decode(xml.attribute("name")))) {
                xml.remove();
            }
        }
        long lastId = kept.stream().mapToInt(Book.Tab::id).max().orElse(0);
        xml.insert(out -> {
            for (int i = 0; i < linkIds.size(); i++) {
                Sheet sheet = replacement.sheets().get(i);
                out.open(prefix + "sheet", namespace)
                        .attribute("name", Escapes.encode(sheet.name()))
                        .attribute("sheetId", String.valueOf(lastId + 1 + i))
                        .attribute(namespace.length == 0 ? "r:id" : "link:id", linkIds.get(i));
                (sheet.isHidden() ? out.attribute("state", "hidden") : out).close();
            }
        });
    }

    private void editNames(XmlEditor xml) {
        String prefix = xml.prefix();
        // Excel refuses a list with no name in it.
        if (newNames.isEmpty() && book.names.stream().allMatch(this::goes)) {
            xml.remove();
            return;
        }
        for (Iterator<Book.Name> names = book.names.iterator(); xml.nextChild(2) && names.hasNext(); ) {
            Book.Name name = names.next();
            if (goes(name)) {
                xml.remove();
            } else if (name.sheet() >= 0 && name.sheet() != positionOf(name)) {
                xml.setAttribute("", "localSheetId", String.valueOf(positionOf(name)));
            }
        }
        xml.insert(out -> addNames(out, prefix));
    }

    private boolean goes(Book.Name name) {
        return name.sheet() < 0 ? replacement.removesName(name.name(), name.reference()) : positionOf(name) < 0;
    }

    /** Where the sheet that a name belongs to stands afterwards, or -1. */
    private int positionOf(Book.Name name) {
        return name.sheet() < book.tabs.size() ? kept.indexOf(book.tabs.get(name.sheet())) : -1;
    }

    private void addNameList(XmlWriter out, String prefix) {
        if (!newNames.isEmpty()) {
            addNames(out.open(prefix + "definedNames"), prefix);
            out.close();
        }
    }

    private void addNames(XmlWriter out, String prefix) {
        for (Book.Name name : newNames) {
            out.open(prefix + "definedName", "name", name.name());
            if (name.sheet() >= 0) {
                out.attribute("localSheetId", String.valueOf(kept.size() + name.sheet()));
            }
            out.text(name.reference()).close();
        }
    }
}
