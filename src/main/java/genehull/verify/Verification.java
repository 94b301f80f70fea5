package genehull.verify;

import genehull.analysis.Results;
import genehull.offsets.Offsets;
import genehull.sheet.Stored;
import genehull.workbook.Grid;
import genehull.workbook.MainRows;
import genehull.workbook.Place;
import genehull.workbook.Project;
import genehull.workbook.ResultLayout;
import genehull.workbook.SheetRoles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Every figure that a workbook stores, beside Java's.
 *
 * @param notes what could not be compared, and why
 */
public record Verification(List<Check> checks, List<String> notes) {
    /** The sheets that this program added never count: {@link Project} does not take them in. */
    public static Verification of(Project project, Results results) {
        Tolerances tolerances = new Tolerances(results.vessel(), project.isOurs());
        SheetRoles sheets = project.sheets();
        FigureChecks figures = new FigureChecks(results, tolerances, project.isOurs());
        List<Check> checks = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Grid main = sheets.main();
        MainRows.resultsRow(main)
                .ifPresent(row -> checks.addAll(
                        figures.in(main.rows(row, Integer.MAX_VALUE), ResultLayout.upright(project.version()))));
        Place load = project.current().provenance().places().get("load.mass");
        if (load != null) {
            checks.addAll(figures.in(main.rows(load.address().row(), Integer.MAX_VALUE), ResultLayout.load()));
        }
        Place heel = project.current().provenance().places().get("heel");
        if (heel != null) {
            checks.addAll(figures.in(main.rows(heel.address().row(), Integer.MAX_VALUE), ResultLayout.heel()));
        }
        sheets.sailplan().ifPresent(sheet -> checks.addAll(figures.in(sheet, ResultLayout.sailplan())));
        project.massTable().ifPresent(table -> checks.addAll(figures.in(table)));
        sheets.offsets()
                .ifPresent(sheet ->
                        checks.addAll(OffsetChecks.in(sheet, Offsets.of(results.vessel()), tolerances, notes::add)));
        return new Verification(checks, notes);
    }

    /** The cells that hold a number. */
    public List<Check> compared() {
        return checks.stream()
                .filter(check -> check.workbookValue().isPresent())
                .toList();
    }

    /** The worst first. */
    public List<Check> with(Verdict verdict) {
        return compared().stream()
                .filter(check -> check.verdict() == verdict)
                .sorted(Comparator.comparingDouble(Check::badness).reversed())
                .toList();
    }

    /** The cells where a figure should be, but an error is. */
    public List<Check> errors() {
        return checks.stream()
                .filter(check -> check.stored() instanceof Stored.Failure)
                .toList();
    }

    /** Whether any figure is a formula that was saved without its result. */
    public boolean isUncalculated() {
        return checks.stream().anyMatch(check -> check.stored() instanceof Stored.Uncalculated);
    }
}
