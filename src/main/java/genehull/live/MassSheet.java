package genehull.live;

import genehull.boat.Boat;
import genehull.boat.Input;
import genehull.boat.MassItem;
import genehull.report.Look;
import genehull.sheet.Address;
import genehull.sheet.Area;
import genehull.sheet.Sheet;
import genehull.sheet.Style;
import java.util.List;
import java.util.stream.Stream;

/** The sheet "Mass spreadsheet": Gene-Hull's six items, the designer's own, and their sum. */
final class MassSheet {
    private static final int COLUMNS = 13;
    private static final int SPARE_ROWS = 6;
    private static final int FIRST_ROW = 4;
    private static final int FURTHER_ROW = 16;

    private static final int AMOUNT = 1;
    private static final int RATE = 2;
    private static final int MASS = 3;
    private static final int X = 4;
    private static final int Z = 6;
    private static final int RANGE = 8;

    private static final Style NUMBER = Look.TEXT.decimals(2);

    private final Sheet sheet = Styles.titled(
            "Mass spreadsheet",
            "Mass spreadsheet",
            "An early estimate of the light boat's mass and centre of gravity.");
    private final Boat boat;
    private final Calculation calculation;

    private MassSheet(Boat boat, Calculation calculation) {
        this.boat = boat;
        this.calculation = calculation;
    }

    static Sheet of(Boat boat, Calculation calculation) {
        MassSheet masses = new MassSheet(boat, calculation);
        masses.headings();
        masses.items();
        masses.total(masses.furtherRows());
        return masses.sheet;
    }

    private void headings() {
        sheet.widths(0, 6.2, 1.9, 2.1, 2, 1.7, 2.1, 1.7, 2.1, 2.4, 2.2, 2.2, 2.2, 3);
        sheet.printLandscape();
        Style head = Look.COLUMN.aligned(Style.Align.RIGHT);
        Styles.band(sheet, 2, COLUMNS, "Item", Look.COLUMN);
        Styles.texts(sheet, Address.of("B3"), head, "Area", "mass unit", "Mass", "Xg", "M Xg", "Zg", "M Zg");
        Styles.texts(sheet, new Address(2, RANGE), Look.COLUMN, "   Usual range", "Meaning");
        Styles.texts(
                sheet,
                Address.of("B4"),
                Look.QUIET.aligned(Style.Align.RIGHT),
                "(m2)",
                "",
                "(kg)",
                "(m)",
                "(kg·m)",
                "(m)",
                "(kg·m)");
    }

    private void items() {
        boolean two = boat.version().isCatamaran();
        int row = FIRST_ROW;
        rated(row, two ? "2 Hulls (structure)" : "Hull (structure)", "mass.hull");
        result(row, AMOUNT, "hasMasses", "hullCount*hull_shellArea");
        item(row, "hasMasses", cell(row, AMOUNT) + "*mass_hull", "hull_shellX", "hull_shellZ");
        row += 2;
        rated(row, boat.input("mass.deck").label(), "mass.deck");
        result(row, AMOUNT, "hasMasses", "deckToWeigh");
        item(row, "hasMasses", cell(row, AMOUNT) + "*mass_deck", "hull_deckX", "zPM");
        for (String key : List.of("mass.rig", "mass.cabin")) {
            row += 2;
            rated(row, boat.input(key).label(), key, key + "X", key + "Z");
            result(row, MASS, "hasMasses", InputCells.name(boat.input(key)) + "/100*total_displacement");
            moments(row);
        }
        row += 2;
        sheet.text(new Address(row, 0), two ? "2 Daggerboards" : "Keel", Styles.LABEL);
        item(row, "hasMasses,hasKeel", "hullCount*keel_mass", "keel_xg", "keel_zg");
        row += 2;
        rated(row, two ? "2 Rudders – Helms" : "Rudder – Helm", "mass.rudder");
        item(row, "hasMasses,hasRudder", "mass_rudder/100*total_displacement", "rudder_x", "rudder_z");
    }

    /** An item's label and its inputs: the rate, and perhaps the centre. */
    private void rated(int row, String label, String... keys) {
        List<Input> inputs = Stream.of(keys).map(boat::input).toList();
        List<Integer> columns = List.of(RATE, X, Z);
        sheet.text(new Address(row, 0), label, Styles.LABEL);
        for (int i = 0; i < inputs.size(); i++) {
            InputCells.enter(sheet, cell(row, columns.get(i)), boat, inputs.get(i));
        }
        sheet.text(
                cell(row + 1, RATE),
                inputs.get(0).unit().equals("%") ? "(% Disp.)" : "(kg/m2)",
                Look.QUIET.aligned(Style.Align.RIGHT));
        InputCells.explain(sheet, cell(row, RANGE), 4, inputs);
    }

    private void item(int row, String needs, String mass, String x, String z) {
        result(row, MASS, needs, mass);
        result(row, X, needs, x);
        result(row, Z, needs, z);
        moments(row);
    }

    private void moments(int row) {
        for (int centre : List.of(X, Z)) {
            result(row, centre + 1, "ISNUMBER(" + cell(row, MASS) + ")", cell(row, MASS) + "*" + cell(row, centre));
        }
    }

    /** Gives the row after them. */
    private int furtherRows() {
        List<MassItem> items = boat.furtherMasses();
        int rows = items.size() + SPARE_ROWS;
        for (int i = 0; i < rows; i++) {
            int row = FURTHER_ROW + i;
            sheet.text(
                    cell(row, 0), i < items.size() ? items.get(i).name() : "", Styles.INPUT.aligned(Style.Align.LEFT));
            if (i < items.size()) {
                sheet.number(cell(row, MASS), items.get(i).mass(), Styles.INPUT);
                sheet.number(cell(row, X), items.get(i).x(), Styles.INPUT);
                sheet.number(cell(row, Z), items.get(i).z(), Styles.INPUT);
            } else {
                Stream.of(MASS, X, Z).forEach(column -> sheet.text(cell(row, column), "", Styles.INPUT));
            }
            moments(row);
        }
        sheet.text(
                cell(FURTHER_ROW, RANGE + 1),
                "Masses of your own: give each a name, its mass, Xg and Zg.",
                Styles.NOTE);
        sheet.define("further_kg", Area.column(cell(FURTHER_ROW, MASS), rows));
        sheet.define("further_x", Area.column(cell(FURTHER_ROW, X), rows));
        sheet.define("further_z", Area.column(cell(FURTHER_ROW, Z), rows));
        return FURTHER_ROW + rows;
    }

    private void total(int row) {
        Styles.band(sheet, row, RANGE, "Results : Light weight boat >>>", Look.TOTAL);
        Style style = Look.TOTAL.decimals(2);
        String masses = above(row, MASS);
        calculation.show(sheet, cell(row, MASS), "hasMasses", "SUM(" + masses + ")", style);
        for (int centre : List.of(X, Z)) {
            // Not the sum of the moments above, which a row that is put in would lack.
            String moment = "SUMPRODUCT(" + masses + "," + above(row, centre) + ")";
            calculation.show(sheet, cell(row, centre + 1), "hasMasses", moment, style);
            calculation.show(
                    sheet, cell(row, centre), "hasMasses", cell(row, centre + 1) + "/" + cell(row, MASS), style);
        }
        sheet.define("lightBoat_kg", Area.column(cell(row, MASS), 1));
        sheet.define("lightBoat_x", Area.column(cell(row, X), 1));
        sheet.define("lightBoat_z", Area.column(cell(row, Z), 1));
        sheet.text(cell(row + 2, 0), "Displacement at H0, and its centre", Styles.LABEL);
        result(row + 2, MASS, "", "total_displacement");
        result(row + 2, X, "", "total_lcb");
        sheet.text(cell(row + 3, 0), "Excess of the light boat over that", Styles.LABEL);
        result(row + 3, MASS, "hasMasses", "lightBoat_kg-total_displacement");
        result(row + 3, X, "hasMasses", "lightBoat_x-total_lcb");
        MainSheet.problem(sheet, cell(row + 5, 0), calculation);
    }

    /** A column from the first item down to the total. Unlike a plain range, it takes in a row put in just above that. */
    private static String above(int totalRow, int column) {
        return "OFFSET(" + cell(FIRST_ROW, column) + ",0,0,ROWS(" + new Area(cell(FIRST_ROW, 0), cell(totalRow, 0))
                + ")-1,1)";
    }

    private void result(int row, int column, String needs, String formula) {
        calculation.show(sheet, cell(row, column), needs, formula, NUMBER);
    }

    private static Address cell(int row, int column) {
        return new Address(row, column);
    }
}
