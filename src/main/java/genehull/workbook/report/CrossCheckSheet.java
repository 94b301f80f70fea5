package genehull.workbook.report;

import genehull.model.boat.Input;
import genehull.model.boat.Inputs;
import genehull.spreadsheet.cells.Address;
import genehull.spreadsheet.cells.Area;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.cells.Stored;
import genehull.spreadsheet.cells.Style;
import genehull.spreadsheet.recalc.Cell;
import genehull.workbook.read.JavaSheet;
import genehull.workbook.read.Project;
import genehull.workbook.verify.Check;
import genehull.workbook.verify.Verdict;
import genehull.workbook.verify.Verification;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * "Java cross-check": a live reference to each figure of the workbook, beside Java's value. The difference and the
 * verdict are formulas, so the sheet shows when an input was changed after the run.
 */
public final class CrossCheckSheet {
    private static final int WORKBOOK = 2;
    private static final int JAVA = 3;
    private static final int DIFFERENCE = 4;
    private static final int TOLERANCE = 5;
    private static final int BOUND = 6;
    private static final int VERDICT = 7;

    /** Thousands agree, and nobody wants them on paper. */
    private static final int AGREEING_PRINTED = 15;

    private static final String ERROR = "error";
    private static final String UNCHANGED = "unchanged";
    private static final String CHANGED = "changed";
    private static final Style SMALL = Look.TEXT.sized(9);
    private static final Style NUMBER = SMALL.decimals(6);
    private static final Style CENTRED = SMALL.aligned(Style.Align.CENTRE);
    private static final Style TINY_NUMBER = SMALL.format("0.0E+00");

    private final Report report = new Report(
            JavaSheet.CROSS_CHECK,
            "Cross-check",
            "Each figure that the workbook itself holds, beside Java's value at the last run. This sheet is live: change an input, and it shows.",
            8.6,
            3.9,
            2.4,
            2.4,
            1.9,
            1.9,
            1.7,
            3.0,
            1.4);

    /** Each is given once, and the figures refer to it by number. */
    private final List<String> reasons;

    private CrossCheckSheet(Verification verification) {
        reasons = verification.checks().stream()
                .map(check -> check.tolerance().reason())
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .toList();
    }

    /** {@code changed}: Java's boat is not the one on the workbook's main sheet. */
    public static Sheet of(Project project, Verification verification, boolean changed) {
        CrossCheckSheet sheet = new CrossCheckSheet(verification);
        Report report = sheet.report;
        if (changed) {
            report.note(
                    "Java's values are for a stored hull or for changed inputs, not for the boat on the main sheet, so differences are to be expected.",
                    Look.WARNING);
        }
        verification.notes().forEach(note -> report.note(note.message(), Look.QUIET));
        if (verification.checks().isEmpty()) {
            report.note("The workbook stores no figure, so nothing has been verified.", Look.WARNING);
        }
        report.heading("Summary");
        Address summary = report.at(0);
        IntStream.range(0, 6).forEach(row -> report.next());
        if (!sheet.reasons.isEmpty()) {
            report.heading("Reasons for the known differences");
            IntStream.range(0, sheet.reasons.size())
                    .forEach(i -> report.note((i + 1) + ". " + sheet.reasons.get(i), SMALL));
        }
        report.heading("Figures, the worst first. Only the top of this list is printed");
        report.sheet().repeatOnEachPage(report.row());
        report.columns("Figure", "<Cell", "Workbook", "Java", "Difference", "Tolerance", "Bound", "Verdict", "Reason");
        Address first = report.at(VERDICT);
        verification.checks().stream()
                .sorted(Comparator.comparing(CrossCheckSheet::rank).reversed())
                .forEach(sheet::addFigure);
        report.heading("Inputs").columns("Input", "<Cell", "Workbook", "At the run");
        sheet.addInputs(project);
        sheet.addSummary(summary, new Area(first, report.at(VERDICT)));
        report.sheet().printLandscape();
        int printed = verification.with(Verdict.DIFFERS).size()
                + verification.with(Verdict.KNOWN_DIFFERENCE).size()
                + AGREEING_PRINTED;
        report.sheet()
                .printOnly(new Area(
                        new Address(0, 0), new Address(Math.min(report.row(), first.row() + printed), VERDICT + 1)));
        return report.sheet();
    }

    private static Verdict rank(Check check) {
        return check.workbookValue().isPresent() ? check.verdict() : Verdict.AGREES;
    }

    private static String reference(Cell place) {
        return place.address().on(place.sheet());
    }

    private void addFigure(Check check) {
        Address workbook = report.at(WORKBOOK);
        String difference = check.sizeOnly()
                ? "ABS(" + workbook + ")-ABS(" + report.at(JAVA) + ")"
                : workbook + "-" + report.at(JAVA);
        String size = "ABS(" + report.at(DIFFERENCE) + ")";
        report.text(0, check.name(), SMALL).text(1, check.place().toString(), Look.QUIET);
        report.formula(WORKBOOK, reference(check.place()), NUMBER).number(JAVA, check.javaValue(), NUMBER);
        report.formula(DIFFERENCE, "IF(ISNUMBER(" + workbook + ")," + difference + ",\"\")", TINY_NUMBER);
        report.number(TOLERANCE, check.tolerance().agreed(), TINY_NUMBER);
        String past = quoted(Verdict.DIFFERS.words());
        if (!check.tolerance().reason().isEmpty()) {
            report.number(BOUND, check.tolerance().known(), TINY_NUMBER)
                    .number(VERDICT + 1, reasons.indexOf(check.tolerance().reason()) + 1, Look.QUIET);
            past = "IF(" + size + "<=" + report.at(BOUND) + "," + quoted(Verdict.KNOWN_DIFFERENCE.words()) + "," + past
                    + ")";
        }
        String verdict =
                "IF(" + size + "<=" + report.at(TOLERANCE) + "," + quoted(Verdict.AGREES.words()) + "," + past + ")";
        report.formula(VERDICT, "IF(ISNUMBER(" + workbook + ")," + verdict + "," + quoted(ERROR) + ")", CENTRED)
                .next();
    }

    private void addInputs(Project project) {

        for (Input input : Inputs.of(project.version())) {
            Cell place = project.current().provenance().places().get(input.key());
            Stored cell = place == null
                    ? null
                    : project.workbook().at(place.sheet(), place.address()).orElse(null);
            if (place == null || !(cell instanceof Stored.Numeric || cell instanceof Stored.Text)) {
                continue;
            }
            report.text(0, input.key() + ": " + input.labelWithUnit(), SMALL)
                    .text(1, place.toString(), Look.QUIET)
                    .formula(WORKBOOK, reference(place), SMALL);
            if (cell instanceof Stored.Numeric number) {
                report.number(JAVA, number.value(), SMALL);
            } else {
                report.text(JAVA, ((Stored.Text) cell).text(), SMALL);
            }
            report.formula(
                            VERDICT,
                            "IF(" + report.at(WORKBOOK) + "=" + report.at(JAVA) + "," + quoted(UNCHANGED) + ","
                                    + quoted(CHANGED) + ")",
                            CENTRED)
                    .next();
        }
    }

    private void addSummary(Address top, Area verdicts) {
        Sheet sheet = report.sheet();
        List<String> labels = List.of(
                "Figures that agree",
                "Known differences",
                "Figures that differ",
                "Cells that hold an error",
                "Inputs changed since the run");
        List<String> counted = List.of(
                Verdict.AGREES.words(), Verdict.KNOWN_DIFFERENCE.words(), Verdict.DIFFERS.words(), ERROR, CHANGED);
        for (int i = 0; i < labels.size(); i++) {
            sheet.text(top.plus(i, 0), labels.get(i), Look.TEXT);
            // Not COUNTIF, which a workbook's own settings can make match parts of words.
            sheet.formula(
                    top.plus(i, 1),
                    "SUMPRODUCT(--(" + verdicts + "=" + quoted(counted.get(i)) + "))",
                    Look.TEXT.decimals(0));
        }
        String stale = "run again: inputs changed";
        String agreement = "IF(" + top.plus(0, 1) + ">0," + quoted(Verdict.AGREES.words()) + ",\"not verified\")";
        Address overall = top.plus(labels.size(), 1);
        sheet.text(overall.plus(0, -1), "The workbook and Java", Look.TOTAL);
        sheet.formula(
                overall,
                "IF(" + top.plus(4, 1) + ">0," + quoted(stale) + ",IF(" + top.plus(2, 1) + ">0,"
                        + quoted(Verdict.DIFFERS.words()) + "," + agreement + "))",
                Look.TOTAL.sized(9).aligned(Style.Align.RIGHT));
        for (Area area : List.of(verdicts, new Area(overall, overall))) {
            sheet.add(Sheet.Highlight.ofText(area, Verdict.AGREES.words(), 0xDDF0DD));
            sheet.add(Sheet.Highlight.ofText(area, Verdict.DIFFERS.words(), 0xF7B6B2));
            sheet.add(Sheet.Highlight.ofText(area, area.equals(verdicts) ? CHANGED : stale, 0xF7B6B2));
        }
        sheet.add(Sheet.Highlight.ofText(verdicts, Verdict.KNOWN_DIFFERENCE.words(), 0xFFE9A8));
    }

    private static String quoted(String text) {
        return "\"" + text + "\"";
    }
}
