package genehull.report;

import genehull.analysis.Masses;
import genehull.analysis.Results;
import genehull.boat.Input;
import genehull.boat.MassItem;
import genehull.geometry.Lump;
import genehull.hydrostatics.Water;
import genehull.sheet.Sheet;
import genehull.sheet.Style;
import genehull.text.Numbers;
import java.util.Optional;

/** "Java mass": the mass table, and its balance against the displacement and its centre. */
final class MassSheet {
    private MassSheet() {}

    static Sheet of(String name, Results results) {
        Report report = new Report(
                "mass",
                "Masses",
                name + ": an early estimate of the light boat.",
                6.6,
                2.2,
                1.2,
                1.8,
                1.6,
                2.2,
                1.8,
                1.8);
        Optional<Masses> masses = results.rule().masses();
        if (masses.isEmpty()) {
            return report.next()
                    .note("Left out: the workbook has no mass spreadsheet.", Look.WARNING)
                    .finish();
        }
        report.heading("Mass table").columns("Item", "Basis", "", "Rate", "", "Mass (kg)", "Xg (m)", "Zg (m)");
        for (Masses.Row row : masses.get().rows()) {
            row.basis().ifPresent(basis -> {
                Input rate = results.boat().input(row.rateKey());
                report.number(1, basis, Look.TEXT.decimals(2))
                        .unit(2, rate.unit().equals("%") ? "kg" : "m²");
                report.number(3, results.boat().get(rate.key()), Look.TEXT.decimals(2))
                        .unit(4, rate.unit());
            });
            addItem(report, row.item(), Look.TEXT);
        }
        Lump light = masses.get().lightShip();
        Lump water = results.rule().totalVolume().times(Water.DENSITY);
        if (light.size() != 0) {
            addItem(report.band(Look.TOTAL), item("Light boat", light), Look.TOTAL);
            report.heading("Balance").columns("", "", "", "", "", "Mass (kg)", "X (m)", "Z (m)");
            addItem(report, item("Light boat, at G", light), Look.TEXT);
            addItem(report, item("Displacement at H0, at B", water), Look.TEXT);
            addItem(
                    report.band(Look.TOTAL),
                    new MassItem(
                            "Difference", light.size() - water.size(), light.x() - water.x(), light.z() - water.z()),
                    Look.TOTAL);
            report.next().note(balance(results, light, water), Look.TEXT.sized(9));
        }
        return report.finish();
    }

    private static MassItem item(String name, Lump lump) {
        return new MassItem(name, lump.size(), lump.x(), lump.z());
    }

    private static void addItem(Report report, MassItem item, Style style) {
        report.text(0, item.name(), style)
                .number(5, item.mass(), style.decimals(1))
                .number(6, item.x(), style.decimals(3))
                .number(7, item.z(), style.decimals(3))
                .next();
    }

    private static String balance(Results results, Lump light, Lump water) {
        double excess = light.size() - water.size();
        double sinkage =
                excess / (results.rule().hull().massPerCm() * results.vessel().hullCount());
        double ahead = 100 * (light.x() - water.x());
        return "The light boat is " + Numbers.fixed(Math.abs(100 * excess / water.size()), 2)
                + (excess > 0 ? " % heavier" : " % lighter")
                + " than its lines, which is about " + Numbers.fixed(Math.abs(sinkage), 1) + " cm of immersion. G lies "
                + Numbers.fixed(Math.abs(ahead), 1)
                + (ahead > 0 ? " cm ahead of B." : " cm aft of B.")
                + " To make both 0, run: genehull solve FILE --balance";
    }
}
