package genehull.workbook;

import genehull.io.BadInputException;
import genehull.sheet.StoredWorkbook;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which sheet is which. They are told by what they hold, as people rename and reorder them.
 *
 * @param main the one called Gene-Hull in the original
 */
public record SheetRoles(
        Grid main, List<Grid> storage, Optional<Grid> sailplan, Optional<Grid> masses, Optional<Grid> offsets) {
    private static final List<String> HULL_LABELS = List.of(
            "Lwl",
            "Tc",
            "X Tc",
            "Xbow",
            "Zbow",
            "Cet",
            "Pui q av",
            "Pui q ar",
            "X tab ar",
            "Z tab ar",
            "Bg",
            "X Bg",
            "Alfa",
            "Pui liv y",
            "Cor Pui liv");

    static SheetRoles of(StoredWorkbook workbook, Consumer<String> warn) {
        String file = workbook.file().toString();
        List<Grid> sheets = workbook.sheets().stream()
                .filter(sheet -> !sheet.name().startsWith(Project.OUR_PREFIX))
                .map(Grid::userSpace)
                .toList();
        List<Grid> withHulls = sheets.stream()
                .filter(sheet -> sheet.all(HULL_LABELS).stream()
                                .map(Label::name)
                                .distinct()
                                .count()
                        >= 8)
                .toList();
        List<Grid> mains = withHulls.stream().filter(SheetRoles::isMain).toList();
        Optional<Grid> main = choose(
                file,
                mains.isEmpty()
                        ? withHulls.stream()
                                .filter(sheet -> !isNamedStorage(sheet))
                                .toList()
                        : mains,
                "Gene-Hull",
                warn);
        if (main.isEmpty()) {
            sheets.forEach(sheet -> Titles.refuseOtherCraft(sheet, file));
            throw new BadInputException(file
                    + " is not a Gene-Hull workbook: no sheet has its inputs (Lwl, Tc, Xbow and the rest) in its first "
                    + Project.ROW_LIMIT + " rows. To start a boat, run: genehull new sailboat FILE");
        }
        String mainName = main.get().name();
        return new SheetRoles(
                main.get(),
                withHulls.stream()
                        .filter(sheet -> !sheet.name().equals(mainName) && !isMain(sheet))
                        .toList(),
                choose(
                        file,
                        sheets.stream()
                                .filter(sheet -> sheet.has("Xmast") || sheet.has("Zboom"))
                                .toList(),
                        "Sailplan",
                        warn),
                choose(file, sheets.stream().filter(MassTable::isOn).toList(), "Mass spreadsheet", warn),
                choose(
                        file,
                        sheets.stream()
                                .filter(sheet -> sheet.has("Car 2 x >>")
                                        && sheet.has("Keel line >>")
                                        && !sheet.name().equals(mainName))
                                .toList(),
                        "Offsets x,y,z",
                        warn));
    }

    private static boolean isMain(Grid sheet) {
        return !isNamedStorage(sheet)
                && (sheet.has("User space")
                        || sheet.heading("Data sum-up", "Gene-Hull").isPresent());
    }

    private static boolean isNamedStorage(Grid sheet) {
        return Label.nameOf(sheet.name()).contains("storage");
    }

    /** Among copies of a sheet, only the original's own name settles which one is meant. */
    private static Optional<Grid> choose(String file, List<Grid> candidates, String name, Consumer<String> warn) {
        if (candidates.size() < 2) {
            return candidates.stream().findFirst();
        }
        String all =
                candidates.stream().map(sheet -> "\"" + sheet.name() + "\"").collect(Collectors.joining(" and "));
        Grid named = candidates.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(file + ": the sheets " + all + " could each be the \"" + name
                        + "\" sheet. Give that name to the one to use."));
        warn.accept("The sheets " + all + " hold the same labels. Only \"" + named.name() + "\" is read.");
        return Optional.of(named);
    }

    /** The names of the sheets that are read. */
    public List<String> names() {
        return Stream.of(Stream.of(main), storage.stream(), sailplan.stream(), masses.stream(), offsets.stream())
                .flatMap(part -> part)
                .map(Grid::name)
                .toList();
    }

    public Optional<MassTable> massTable() {
        return masses.flatMap(MassTable::find);
    }
}
