package genehull.workbook.verify;

import genehull.model.analysis.Figure;
import genehull.model.analysis.Results;
import genehull.problem.Problem;
import genehull.shapes.offsets.Offsets;
import genehull.spreadsheet.cells.Stored;
import genehull.spreadsheet.formula.Value;
import genehull.spreadsheet.recalc.Cell;
import genehull.spreadsheet.recalc.FormulaWorkbook;
import genehull.spreadsheet.recalc.Trial;
import genehull.workbook.edit.Entries;
import genehull.workbook.labels.LabelGrid;
import genehull.workbook.read.MissingResults;
import genehull.workbook.read.Project;
import genehull.workbook.read.ResultLayout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Lays Java's figures beside a workbook's cells. The sheets that this program added never count. */
final class Comparison {
    /** A number with more digits than this was not rounded by hand. */
    private static final int ROUNDED_DIGITS = 9;

    /** The original's factors to feet and pounds may be rounded ones. */
    private static final double CONVERSION = 1e-4;

    private final Project project;
    private final boolean isOurs;
    private final List<FigureCell> cells;
    private final Set<Cell> heeledCells;
    private final Optional<OffsetChecks> offsets;

    Comparison(Project project) {
        this.project = project;
        isOurs = project.isOurs();
        cells = FigureCell.of(project);
        offsets = project.sheets().offsets().map(OffsetChecks::new);
        heeledCells = cells.stream()
                .filter(cell -> isOurs && Topic.of(cell.figure()) == Topic.HEEL)
                .map(FigureCell::place)
                .collect(Collectors.toSet());
    }

    /** With the values that the file holds. */
    Verification asStored(Results results) {
        Map<String, LabelGrid> sheets = project.sheets().all().stream()
                .collect(Collectors.toMap(LabelGrid::name, grid -> grid, (one, same) -> one));
        return of(
                results,
                part -> true,
                cell -> Objects.requireNonNull(sheets.get(cell.sheet())).figureAt(cell.address()));
    }

    /** With the values that the workbook's formulas give for this boat. Cells without a formula take no part. */
    Verification asCalculated(Results results, FormulaWorkbook book) {
        return asCalculated(results, book, part -> true);
    }

    /** The same, without the figures of the parts that are not {@code wanted}. */
    Verification asCalculated(Results results, FormulaWorkbook book, Predicate<Topic> wanted) {
        Entries entries = Entries.of(project, book, results.boat());
        Trial trial = entries.trial(book);
        return of(
                results,
                wanted,
                cell -> !book.hasFormula(cell) || entries.numbers().containsKey(cell) || isWithheld(cell, trial)
                        ? Optional.empty()
                        : MissingResults.stored(trial.value(cell), false)
                                .filter(value -> value instanceof Stored.Numeric
                                        || value instanceof Stored.Uncalculated
                                        || value instanceof Stored.Failure)
                                .or(() -> Optional.of(new Stored.Failure("no number"))));
    }

    /** Past the range of its formulas, a workbook of ours shows no heeled boat, and says so. */
    private boolean isWithheld(Cell cell, Trial trial) {
        return heeledCells.contains(cell) && trial.value(cell).equals(new Value.Text(""));
    }

    private Verification of(Results results, Predicate<Topic> wanted, Function<Cell, Optional<Stored>> values) {
        Tolerances tolerances = new Tolerances(results, isOurs);
        List<Check> checks = new ArrayList<>();
        List<Problem> notes = new ArrayList<>();
        for (FigureCell cell : cells) {
            Optional.of(cell.place())
                    .filter(place -> wanted.test(Topic.of(cell.figure())))
                    .flatMap(values)
                    .ifPresent(stored -> cell.figure()
                            .of(results)
                            .ifPresent(value -> checks.add(check(cell, stored, value, tolerances))));
        }
        offsets.ifPresent(
                sheet -> checks.addAll(sheet.of(values, Offsets.of(results.vessel()), tolerances, notes::add)));
        return new Verification(checks, notes);
    }

    private Check check(FigureCell cell, Stored stored, double value, Tolerances tolerances) {
        Figure figure = cell.figure();
        double expected = value * cell.factor();
        boolean imperial = cell.shown().form() == ResultLayout.Form.IMPERIAL;
        double slack =
                isOurs ? 0 : rounding(stored, cell.decimals()) + (imperial ? CONVERSION * Math.abs(expected) : 0);
        return new Check(
                cell.place(),
                Topic.of(figure),
                figure.path() + ": " + figure.label() + (cell.unit().isEmpty() ? "" : " (" + cell.unit() + ")"),
                cell.unit(),
                stored,
                expected,
                tolerances.of(figure, value).times(cell.factor()).plus(slack),
                cell.shown().form() == ResultLayout.Form.SIZE);
    }

    /** Half the last digit of a number that was rounded. Trailing zeros are lost, so the original's decimals count. */
    private static double rounding(Stored cell, int shownDecimals) {
        if (!(cell instanceof Stored.Numeric number) || number.calculated()) {
            return 0;
        }
        BigDecimal digits = BigDecimal.valueOf(number.value()).stripTrailingZeros();
        return digits.precision() > ROUNDED_DIGITS ? 0 : 0.5 * Math.pow(10, -Math.max(digits.scale(), shownDecimals));
    }
}
