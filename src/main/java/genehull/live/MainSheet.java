package genehull.live;

import genehull.boat.Block;
import genehull.boat.Boat;
import genehull.boat.Input;
import genehull.boat.Inputs;
import genehull.report.Look;
import genehull.sheet.Address;
import genehull.sheet.Area;
import genehull.sheet.Chart;
import genehull.sheet.Sheet;
import genehull.sheet.Style;
import genehull.workbook.FormatMark;
import genehull.workbook.ResultLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The sheet "Gene-Hull": the inputs, the results, the three views and the load. */
final class MainSheet {
    static final String NAME = "Gene-Hull";

    private static final int COLUMNS = 11;
    private static final int RANGE_COLUMN = 6;
    private static final int MEANING_COLUMNS = 4;

    // Room for the tallest charts, so that the load stands in the same rows for every boat.
    private static final int PROFILE_AND_PLAN_ROWS = 43;
    private static final int BODY_PLAN_ROWS = 26;

    private final Sheet sheet;
    private final Boat boat;
    private final Calculation calculation;

    private MainSheet(Boat boat, Calculation calculation) {
        this.boat = boat;
        this.calculation = calculation;
        sheet = Styles.titled(
                NAME,
                boat.version().title(),
                "The method and the layout are Jean-François Masset's. This workbook is not his: the genehull project wrote its formulas, independently of him.");
    }

    static Sheet of(String name, Boat boat, Calculation calculation) {
        MainSheet main = new MainSheet(boat, calculation);
        main.top(name);
        int row = main.inputs();
        row = main.results(row + 1);
        row = main.views(row + 1);
        main.heel(main.load(row + 1) + 1);
        return main.sheet;
    }

    private void top(String name) {
        sheet.widths(0, 4.6, 2.5, 2.7, 2.5, 2.7, 2.5, 2.7, 2.7, 2.5, 2.5, 4.6);
        sheet.printLandscape();
        sheet.text(
                Address.of("A3"),
                "Type in the yellow cells; all else follows from them. This is " + FormatMark.TEXT + ".",
                Look.QUIET);
        if (!name.isBlank()) {
            // With a word in front, no name can pass for a label or a title.
            sheet.text(Address.of("A5"), "Boat: " + name, Styles.GROUP.sized(11));
        }
        calculation.show(
                sheet,
                Address.of("A6"),
                "",
                "\"Displacement \"&ROUND(total_displacement,0)&\" kg, with its centre at \"&ROUND(100*total_lcb/lwl,1)"
                        + "&\" % of Lwl.   Loa \"&ROUND(hull_loa,2)&\" m.   Boa \"&ROUND(total_beam,2)&\" m.   Cp \"&ROUND(hull_cp,3)&\".\"",
                Styles.GROUP.sized(10));
        problem(sheet, Address.of("A7"), calculation);
        sheet.text(Address.of("A8"), "<<< User space >>>", Look.QUIET);
    }

    /** The line that says why there are no results. */
    static void problem(Sheet sheet, Address at, Calculation calculation) {
        calculation.write(
                sheet,
                at,
                "IF(isSound,\"\",\"No results. \"&brokenRule())",
                Look.TEXT.bold().coloured(Look.RED));
    }

    private int inputs() {
        Form form = Form.of(boat.version());
        Styles.band(sheet, Form.FIRST_ROW - 2, COLUMNS, "1. Data to enter", Look.HEADING);
        notesHeading(Form.FIRST_ROW - 1, "Hull data");
        Styles.texts(sheet, new Address(Form.FIRST_ROW - 1, 1), Look.COLUMN.aligned(Style.Align.RIGHT), "metric");
        Styles.texts(sheet, new Address(Form.FIRST_ROW - 1, 2), Styles.CENTRED_HEAD, "feet");
        form.headingRows().forEach(row -> notesHeading(row, ""));
        form.words().forEach(words -> sheet.text(words.at(), words.text(), words.style()));
        Map<Integer, List<Input>> rows = new TreeMap<>();
        for (Form.Slot slot : form.slots()) {
            InputCells.enter(sheet, slot.at(), boat, slot.input());
            rows.computeIfAbsent(slot.at().row(), row -> new ArrayList<>()).add(slot.input());
        }
        for (Form.Slot slot : form.slots()) {
            boolean hasRoom = !sheet.cells().containsKey(slot.at().plus(0, 1));
            if (hasRoom && slot.input().block().isHull() && slot.input().unit().equals("m")) {
                InputCells.inFeet(sheet, slot.at());
            }
        }
        rows.forEach(this::explain);
        sheet.breakPageBefore(form.slots().stream()
                        .filter(slot -> slot.input().key().equals("zLivM"))
                        .findFirst()
                        .orElseThrow()
                        .at()
                        .row()
                - 1);
        sheet.breakPageBefore(form.headingRows().get(0));
        return form.endRow();
    }

    private void notesHeading(int row, String text) {
        Styles.band(sheet, row, COLUMNS, text, Look.COLUMN);
        Styles.texts(sheet, new Address(row, RANGE_COLUMN), Look.COLUMN, "   Usual range", "Meaning");
    }

    private void explain(int row, List<Input> inputs) {
        InputCells.explain(sheet, new Address(row, RANGE_COLUMN), MEANING_COLUMNS, inputs);
    }

    private int section(int row, String title) {
        sheet.breakPageBefore(row);
        Styles.band(sheet, row, COLUMNS, title, Look.HEADING);
        return row + 1;
    }

    private int results(int top) {
        int row = top;
        if (!boat.version().isCatamaran()) {
            // The original has a line of its own here.
            row++;
        }
        row = section(row, "2. Data sum-up and results of hydrostatic and surfaces calculations");
        for (List<ResultLayout.Field> fields :
                ResultLayout.upright(boat.version()).rows()) {
            if (fields.size() == 1 && fields.get(0) instanceof ResultLayout.Words heading) {
                Styles.band(sheet, row, COLUMNS, heading.text(), Look.COLUMN);
            } else {
                ResultRow.write(sheet, new Address(row, 0), fields, calculation);
                for (ResultLayout.Field field : fields) {
                    if (field instanceof ResultLayout.Typed typed) {
                        InputCells.enter(sheet, new Address(row, typed.column()), boat, boat.input(typed.key()));
                    }
                }
            }
            sheet.height(row++, 0.45);
        }
        return row;
    }

    private int views(int top) {
        int row = section(top, "3. The three views, in % of Lwl");
        Views views = new Views(boat, calculation);
        Chart profile = views.profile(new Address(row, 0));
        sheet.add(profile);
        sheet.add(views.plan(new Address(row + (int) Math.ceil(profile.height() / Sheet.ROW_HEIGHT), 0)));
        row += PROFILE_AND_PLAN_ROWS;
        sheet.breakPageBefore(row);
        sheet.add(views.bodyPlan(new Address(row, 0)));
        return row + BODY_PLAN_ROWS;
    }

    private int load(int top) {
        Styles.band(sheet, top, COLUMNS, "5.1 Mass spreadsheet with input of a load", Look.HEADING);
        notesHeading(top + 1, "");
        Styles.texts(
                sheet,
                new Address(top + 1, 2),
                Look.COLUMN.aligned(Style.Align.RIGHT),
                "Mass (kg)",
                "Xg (m)",
                "Zg (m)",
                "Yg (m)");
        Address light = new Address(top + 2, 2);
        Address reference = light.plus(1, 0);
        Address centred = light.plus(2, 0);
        Address windward = light.plus(3, 0);
        sheet.text(light.plus(0, -2), "Light boat", Styles.LABEL);
        sheet.text(reference.plus(0, -2), "Displacement of ref.", Styles.LABEL);
        Styles.texts(sheet, centred.plus(0, -2), Styles.LABEL, "Crew at center", "Load (kg)");
        sheet.text(windward.plus(0, -2), "Crew sit windward", Styles.LABEL);
        loadResults(light, "hasMasses", "mass_lightShip", "mass_xg", "mass_zg");
        reference(reference);
        enter(centred, "load.mass", "load.x", "load.z");
        enter(windward.plus(0, 2), "load.zWindward", "load.y");

        String known = "COUNT(reference_mass,reference_x,reference_z,load_mass,load_x,";
        String mass = "(reference_mass+load_mass)";
        String x = "(reference_mass*reference_x+load_mass*load_x)/" + mass;
        String z = "(reference_mass*reference_z+load_mass*%s)/" + mass;
        sheet.text(light.plus(4, -2), "Loaded, crew at center", Styles.LABEL);
        loadResults(light.plus(4, 0), known + "load_z)=6", mass, x, z.replace("%s", "load_z"));
        sheet.text(light.plus(5, -2), "Loaded, crew to windward", Styles.LABEL);
        loadResults(
                light.plus(5, 0),
                known + "load_zWindward,load_y)=7",
                mass,
                x,
                z.replace("%s", "load_zWindward"),
                "(reference_mass*SUM(reference_y)+load_mass*load_y)/" + mass);
        return light.row() + 6;
    }

    /** From the mass table, but for any part that the designer typed in its place. */
    private void reference(Address first) {
        loadResults(first, "hasMasses", "withComplement_kg", "withComplement_x", "withComplement_z");
        List<String> keys = List.of("reference.mass", "reference.x", "reference.z");
        for (int i = 0; i < keys.size(); i++) {
            Input input = boat.input(keys.get(i));
            if (boat.has(input.key())) {
                InputCells.enter(sheet, first.plus(0, i), boat, input);
            } else {
                sheet.define(InputCells.name(input), Area.column(first.plus(0, i), 1));
            }
        }
        enter(first.plus(0, keys.size()), "reference.y");
    }

    private void loadResults(Address first, String needs, String... formulas) {
        for (int i = 0; i < formulas.length; i++) {
            calculation.show(
                    sheet,
                    first.plus(0, i),
                    needs,
                    formulas[i],
                    Styles.RESULT.aligned(Style.Align.RIGHT).decimals(i == 0 ? 0 : 3));
        }
    }

    private void enter(Address first, String... keys) {
        List<Input> inputs = Stream.of(keys).map(boat::input).toList();
        for (int i = 0; i < inputs.size(); i++) {
            InputCells.enter(sheet, first.plus(0, i), boat, inputs.get(i));
        }
        explain(first.row(), inputs);
    }

    private void heel(int top) {
        Styles.band(sheet, top, COLUMNS, "5.2 The heeled boat", Look.HEADING);
        int row = top + 1;
        for (Input input : Inputs.of(boat.version(), Block.HEEL)) {
            sheet.text(new Address(row, 0), input.labelWithUnit(), Styles.LABEL);
            enter(new Address(row++, 1), input.key());
        }
        sheet.text(
                new Address(row, 0),
                "This workbook has no formulas for heel. Run \"genehull compute\" on it: that solves the equilibrium, and adds the GZ curve.",
                Look.QUIET);
    }
}
