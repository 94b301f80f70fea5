package genehull.workbook.read;

import genehull.io.BadInputException;
import genehull.model.analysis.Figures;
import genehull.model.boat.Block;
import genehull.model.boat.Input;
import genehull.model.boat.Inputs;
import genehull.model.boat.Version;
import genehull.problem.Problem;
import genehull.spreadsheet.cells.Stored;
import genehull.spreadsheet.cells.StoredWorkbook;
import genehull.spreadsheet.file.Workbooks;
import genehull.spreadsheet.recalc.Cell;
import genehull.spreadsheet.recalc.FormulaWorkbook;
import genehull.work.Background;
import genehull.work.Lazy;
import genehull.workbook.design.Design;
import genehull.workbook.labels.InputColumn;
import genehull.workbook.labels.Label;
import genehull.workbook.labels.LabelGrid;
import genehull.workbook.labels.Reading;
import genehull.workbook.masses.MassColumns;
import genehull.workbook.masses.MassTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Gene-Hull workbook as read: the boat on its main sheet, and the hulls in its storage.
 *
 * @param asked the version that it was read as, whatever its title says
 * @param formulas its own, which are parsed when first asked for; empty if it has none, or is no file yet
 */
public record Project(
        StoredWorkbook workbook,
        SheetRoles sheets,
        Optional<MassTable> massTable,
        Design current,
        List<Design> stored,
        Optional<Version> asked,
        Supplier<Optional<FormulaWorkbook>> formulas) {

    /** All that a designer types or reads lies well above this row; below it is the original's calculation. A mass table is read to its end. */
    public static final int ROW_LIMIT = 1000;

    /** {@code version} overrides the one that the workbook names. */
    public static Project read(Path file, Optional<Version> version) {
        Project project = withResults(file, version);
        return MassCircle.broken(project).orElse(project);
    }

    private static Project withResults(Path file, Optional<Version> version) {
        // The tables of inputs and figures are loaded while the file is unzipped.
        Background<Figures> tables = new Background<>(() -> Figures.of(Version.SAILBOAT_3_5));
        StoredWorkbook cells = cells(file);
        tables.join();
        Lazy<Optional<FormulaWorkbook>> formulas = new Lazy<>(
                () -> hasFormulas(cells) ? Optional.of(FormulaWorkbook.open(cells.stamp())) : Optional.empty());
        if (!MissingResults.areIn(cells)) {
            Project asStored = of(cells, version, formulas);
            if (!MissingResults.mayBeAmongInputs(asStored)) {
                return asStored;
            }
        }
        return of(MissingResults.filledIn(cells, formulas.get().orElseThrow()), version, formulas);
    }

    private static boolean hasFormulas(StoredWorkbook workbook) {
        return workbook.sheets().stream()
                .flatMap(sheet -> sheet.cells().values().stream())
                .anyMatch(cell -> cell instanceof Stored.Uncalculated
                        || (cell instanceof Stored.Numeric number && number.calculated()));
    }

    /** As much of a file as a project needs. */
    public static StoredWorkbook cells(Path file) {
        return Workbooks.read(
                file,
                ROW_LIMIT,
                name -> !JavaSheet.names().contains(name) || name.equals(JavaSheet.RESULTS.sheetName()),
                top -> MassColumns.areOn(LabelGrid.userSpace(top), false));
    }

    public static Project of(StoredWorkbook workbook, Optional<Version> asked) {
        return of(workbook, asked, Optional::empty);
    }

    static Project of(StoredWorkbook workbook, Optional<Version> asked, Supplier<Optional<FormulaWorkbook>> formulas) {
        FormatMark.refuseNewer(workbook);
        String file = workbook.file().toString();
        List<Problem> warnings = new ArrayList<>();
        SheetRoles sheets = SheetRoles.of(workbook, warnings::add);
        Titles.Edition edition = Titles.edition(sheets.main(), file, asked, warnings::add);
        Version version = edition.version();
        Reading reading = new Reading(version, formulas);
        warnings.forEach(reading::warn);

        LabelGrid inputs = MainRows.inputs(sheets.main());
        InputColumn column =
                InputColumn.find(inputs, HullBlocks.listed(version)).announced(reading);
        HullBlocks.read(reading, column, edition);
        List<Input> rig = Inputs.of(version, Block.SAILPLAN);
        sheets.sailplan()
                .ifPresent(sheet -> InputColumn.find(sheet, rig)
                        .announced(reading)
                        .alone()
                        .read(
                                reading,
                                Stream.concat(rig.stream(), Inputs.of(version, Block.BRIDGE).stream())
                                        .toList()));
        boolean ours = FormatMark.of(sheets.main().sheet()).isPresent();
        Optional<MassTable> masses = sheets.masses().flatMap(sheet -> MassTable.read(sheet, reading, ours));

        LoadBlocks.read(
                reading,
                sheets.main().rows(inputs.first("Tc").map(Label::row).orElse(0), Integer.MAX_VALUE),
                column,
                masses.filter(table -> !ours).map(MassTable::storedReference));

        FrameBlock.read(reading, sheets.main());
        sheets.masses().ifPresent(sheet -> readOpening(reading, sheet));
        Design current = reading.design(nameOf(workbook.file()), file);
        List<Design> stored = sheets.storage().stream()
                .flatMap(sheet -> StoredHulls.read(sheet, edition).stream())
                .map(hull -> hull.inWaterOf(current))
                .toList();
        return new Project(workbook, sheets, masses, current, stored, asked, formulas);
    }

    private static void readOpening(Reading reading, LabelGrid sheet) {
        List<Input> opening = Inputs.of(reading.version(), Block.OPENING);
        if (opening.stream().anyMatch(input -> sheet.has(input.label()))) {
            InputColumn.find(sheet, opening).alone().read(reading, opening);
        }
    }

    /** The file's cells and formulas, whether or not it has any formula. */
    public FormulaWorkbook book() {
        return formulas.get().orElseGet(() -> FormulaWorkbook.open(workbook.stamp()));
    }

    /** A boat is named after its file, without the extension. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public Version version() {
        return current.asRead().version();
    }

    /** Whether this program wrote the main sheet, so that its formulas are ours and not the original's. */
    public boolean isOurs() {
        return FormatMark.of(sheets.main().sheet()).isPresent();
    }

    public boolean has(JavaSheet sheet) {
        return workbook.sheets().stream().anyMatch(own -> own.name().equals(sheet.sheetName()));
    }

    public boolean hasJavaSheets() {
        return Stream.of(JavaSheet.values()).anyMatch(this::has);
    }

    /** The input that stands in a cell. */
    public Optional<Input> inputAt(Cell cell) {
        return current.provenance().places().entrySet().stream()
                .filter(place -> place.getValue().sheet().equalsIgnoreCase(cell.sheet())
                        && place.getValue().address().equals(cell.address()))
                .map(place -> current.asRead().input(place.getKey()))
                .findFirst();
    }

    /** A stored hull, with this workbook's sailplan, masses and load. */
    public Design storedHull(String name) {
        List<Design> exact =
                stored.stream().filter(hull -> hull.name().equals(name)).toList();
        List<Design> named = exact.isEmpty()
                ? stored.stream()
                        .filter(hull -> hull.name().equalsIgnoreCase(name.strip()))
                        .toList()
                : exact;
        if (named.size() == 1) {
            return current.withHullOf(named.get(0));
        }
        String code = !named.isEmpty() ? "storage.twice" : stored.isEmpty() ? "storage.empty" : "storage.unknown";
        throw new BadInputException(Problem.of(code)
                .with("file", workbook.file())
                .with("name", name)
                .with("count", named.size())
                .with(
                        "names",
                        stored.stream().map(hull -> "\"" + hull.name() + "\"").collect(Collectors.joining(", "))));
    }
}
