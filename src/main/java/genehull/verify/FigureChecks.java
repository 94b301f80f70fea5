package genehull.verify;

import genehull.analysis.Figure;
import genehull.analysis.Figures;
import genehull.analysis.Results;
import genehull.sheet.Address;
import genehull.sheet.Stored;
import genehull.workbook.Grid;
import genehull.workbook.Label;
import genehull.workbook.MassColumns;
import genehull.workbook.MassTable;
import genehull.workbook.ResultLayout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Checks the figures that stand beside labels: sections 2 and 5.2, the sailplan and the masses. */
final class FigureChecks {
    /** A number with more digits than this was not rounded by hand. */
    private static final int ROUNDED_DIGITS = 9;

    /** The original's factors to feet and pounds may be rounded ones. */
    private static final double CONVERSION = 1e-4;

    private final Results results;
    private final Figures figures;
    private final Tolerances tolerances;
    private final boolean ours;

    FigureChecks(Results results, Tolerances tolerances, boolean ours) {
        this.results = results;
        this.figures = Figures.of(results.boat().version());
        this.tolerances = tolerances;
        this.ours = ours;
    }

    List<Check> in(Grid sheet, ResultLayout layout) {
        return LayoutMatch.of(sheet, layout).entrySet().stream()
                .flatMap(cell -> check(sheet, cell.getKey(), cell.getValue()).stream())
                .toList();
    }

    List<Check> in(MassTable table) {
        List<Check> checks = new ArrayList<>();
        for (MassTable.Row row : table.rows()) {
            String item = "mass.items." + row.role().key() + ".";
            List<String> paths =
                    switch (row.role()) {
                        case TOTAL -> List.of("mass.lightShip", "mass.xg", "mass.zg");
                        // The centres of rig and cabin are inputs.
                        case RIG, CABIN -> List.of(item + "mass");
                        case HULL, DECK, KEEL, RUDDER -> List.of(item + "mass", item + "x", item + "z");
                        default -> List.of();
                    };
            MassColumns columns = table.columns();
            List<Label> heads = List.of(columns.mass(), columns.x(), columns.z());
            for (int i = 0; i < paths.size(); i++) {
                check(
                                columns.grid(),
                                new Address(row.label().row(), heads.get(i).column()),
                                new ResultLayout.Shown(0, paths.get(i), 2, ResultLayout.Form.METRIC))
                        .ifPresent(checks::add);
            }
        }
        return checks;
    }

    private Optional<Check> check(Grid sheet, Address address, ResultLayout.Shown shown) {
        Figure figure = figures.get(shown.path());
        Optional<Stored> cell = sheet.figureAt(address);
        OptionalDouble value = cell.isPresent() ? figure.of(results) : OptionalDouble.empty();
        if (cell.isEmpty() || value.isEmpty()) {
            return Optional.empty();
        }
        double factor = shown.form().factor(figure.unit());
        int decimals = shown.decimals();
        if (factor == 100 && cell.get() instanceof Stored.Numeric number && number.percent()) {
            factor = 1;
            decimals += 2;
        }
        boolean imperial = shown.form() == ResultLayout.Form.IMPERIAL;
        double expected = value.getAsDouble() * factor;
        double slack = ours ? 0 : rounding(cell.get(), decimals) + (imperial ? CONVERSION * Math.abs(expected) : 0);
        String unit = imperial
                ? figure.unit().imperialSymbol()
                : shown.form() == ResultLayout.Form.PERCENT
                        ? "%"
                        : figure.unit().symbol();
        String name = figure.path() + ": " + figure.label() + (unit.isEmpty() ? "" : " (" + unit + ")");
        return Optional.of(new Check(
                sheet.place(address),
                Part.of(figure),
                name,
                cell.get(),
                expected,
                tolerances.of(figure, value.getAsDouble()).times(factor).plus(slack),
                shown.form() == ResultLayout.Form.SIZE));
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
