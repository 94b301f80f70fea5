package genehull.report;

import genehull.analysis.Results;
import genehull.drawing.Wireframe;
import genehull.sheet.Sheet;
import genehull.verify.Verification;
import genehull.workbook.Design;
import genehull.workbook.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sheets that {@code compute} adds to a workbook. */
public final class JavaSheets {
    private JavaSheets() {}

    /**
     * In the order of their tabs.
     *
     * @param project the workbook that they go into, which the cross-check refers to
     * @param design the boat that {@code results} are for; it may be a stored hull, or have changed inputs
     */
    public static List<Sheet> of(
            Project project, Design design, Results results, List<String> warnings, List<StoredResult> stored) {
        List<StoredResult> hulls = new ArrayList<>(stored);
        hulls.add(0, new StoredResult(design, Optional.of(results), ""));
        String name = design.name();
        Wireframe frame = Wireframe.of(results.vessel());
        return List.of(
                ResultsSheet.of(design, results, warnings),
                LinesSheet.of(name, frame),
                StorageSheet.of(hulls),
                SailplanSheet.of(name, results, frame),
                MassSheet.of(name, results),
                StabilitySheet.of(name, results),
                OffsetsSheet.of(name, results.vessel()),
                CrossCheckSheet.of(
                        project,
                        Verification.of(project, results),
                        !design.boat().values().equals(project.current().boat().values())));
    }
}
