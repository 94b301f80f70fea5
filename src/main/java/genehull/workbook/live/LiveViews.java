package genehull.workbook.live;

import genehull.model.boat.Boat;
import genehull.spreadsheet.cells.Address;
import genehull.spreadsheet.cells.Chart;
import genehull.spreadsheet.cells.Sheet;
import genehull.workbook.report.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The pictures of the boat. Each is a grid of squares whose size follows the boat, by the formulas of {@code drawing.txt};
 * so any boat fits, at one scale both ways. A line above the picture tells that size.
 */
record LiveViews(Boat boat, Calculation calculation) {
    static final int GREEN = 0x2E7D32;
    static final double THICK = 1.5;
    static final double THIN = 0.6;

    /** {@code square} names the size of a square, in cm. */
    record Picture(String caption, String square, Chart.Axis x, Chart.Axis y, List<Chart.Series> lines) {}

    /** Puts a picture under its caption, as large as this width and height in cm allow, and gives the row under it. */
    int draw(Sheet sheet, Address at, Picture picture, double width, double height) {
        double across = picture.x.max() - picture.x.min();
        double up = picture.y.max() - picture.y.min();
        double scale = Math.min(width / across, height / up);
        calculation.show(
                sheet,
                at,
                "",
                "\"" + picture.caption + ". One square is \"&IF(" + picture.square + "<100," + picture.square
                        + "&\" cm\"," + picture.square + "/100&\" m\")",
                Styles.GROUP);
        Chart chart =
                new Chart("", at.plus(1, 0), scale * across, scale * up, picture.x, picture.y, picture.lines, false);
        sheet.add(chart);
        return at.row() + 1 + (int) Math.ceil(chart.height() / Sheet.ROW_HEIGHT);
    }

    Picture profile() {
        List<Chart.Series> lines = profileLines();
        lines.add(0, line("Stations", "drawnStations", "x", "z", Look.BLUE, THIN / 2));
        lines.add(0, line("Stations under H0", "drawnWetStations", "x", "z", Look.RED, THIN / 2));
        return fromTheSide("Profile", axis("gridDown", "gridUp"), lines);
    }

    Picture foils() {
        return fromTheSide("The foils under the hull", axis("gridDown", "gridUp"), profileLines());
    }

    Picture plan() {
        List<Chart.Series> lines = new ArrayList<>(List.of(line("Keel line", "drawnWater", "x", "y", GREEN, THIN)));
        Stream.of("deepLine", "shallowLine")
                .forEach(table -> lines.add(line("Waterline under H0", table + "Drawn", "x", "y", Look.RED, THIN)));
        for (String side : List.of("y", "mirror")) {
            lines.add(line("Waterline", "drawnWaterline", "x", side, Look.RED, THICK));
            lines.add(line("Chine", "drawnChine", "x", side, Look.BLUE, THIN));
            lines.add(line("Sheer", "drawnSheer", "x", side, Look.BLUE, THICK));
            if (boat.family().hasRoof()) {
                lines.add(line("Roof", "drawnRoof", "x", side, Look.BLUE, THIN));
            }
        }
        return fromTheSide("Plan", axis("gridOut", "gridOut"), lines);
    }

    Picture bodyPlan() {
        return new Picture(
                "Body plan, with the stern on the left",
                "bodySquare",
                axis("gridBodyOut", "gridBodyOut"),
                axis("gridBodyDown", "gridBodyUp"),
                List.of(
                        line("H0", "drawnBodyWater", "y", "z", Look.GREY, THIN),
                        line("Sections under H0", "drawnWetSections", "y", "z", Look.RED, 1),
                        line("Sections", "drawnSections", "y", "z", Look.BLUE, 1),
                        line("Sheer and deck", "drawnBodySheer", "y", "z", Look.BLUE, THICK),
                        line("Keel line", "drawnBodyAxis", "y", "z", GREEN, THICK)));
    }

    /** Its ends take in the whole of the profile and the plan, once those are turned and tilted. */
    Picture perspective() {
        return new Picture(
                "Perspective",
                "sideSquare",
                new Chart.Axis("", -4, 14, 1),
                new Chart.Axis("", -5, 5, 1),
                List.of(
                        line("Sections", "drawnPerspective", "x", "z", Look.BLUE, THIN),
                        line("Sheer and keel line", "drawnPerspectiveLines", "x", "z", Look.INK, 1)));
    }

    Picture heeledSections() {
        return new Picture(
                "Heeled sections, with the wind from the right",
                "heelSquare",
                axis("gridHeelOut", "gridHeelOut"),
                axis("gridHeelUp", "gridHeelUp"),
                List.of(
                        line("Water", "drawnSurface", "y", "z", Look.GREY, 1),
                        line("Foils", "drawnHeeledFoils", "y", "z", Look.RED, THICK),
                        line("Sections", "drawnHeeled", "y", "z", Look.BLUE, THIN)));
    }

    Picture waterplanes() {
        List<Chart.Series> lines =
                switch (boat.family()) {
                    case SAILBOAT -> waterplanes("lee", "drawnWaterline", "mirror", "y");
                    case CATAMARAN ->
                        Stream.of("lee", "windward")
                                .flatMap(hull -> waterplanes(hull, hull + "Upright", "near", "far").stream())
                                .toList();
                };
        return fromTheSide("Heeled waterplane, over the upright one", axis("gridPlanesOut", "gridPlanesOut"), lines);
    }

    /** Of one hull; {@code near} and {@code far} are the edges' columns in the table of the {@code upright} one. */
    private List<Chart.Series> waterplanes(String hull, String upright, String near, String far) {
        return List.of(
                line("Upright", upright, "x", near, Look.GREY, THIN),
                line("Upright", upright, "x", far, Look.GREY, THIN),
                line("Heeled", hull + "Plane", "x", "near", Look.RED, THICK),
                line("Heeled", hull + "Plane", "x", "far", Look.RED, THICK));
    }

    Picture frame() {
        double squares = calculation.constant("gridFrame");
        return new Picture(
                "Half the frame",
                "frameSquare",
                new Chart.Axis("", -1, squares, 1),
                new Chart.Axis("", -squares / 2, squares, 1),
                List.of(
                        line("Outside of the skin", "drawnSkin", "y", "z", Look.BLUE, 1),
                        line("Outer edge", "outerDrawn", "y", "z", Look.INK, THIN),
                        line("Inner edge", "innerDrawn", "y", "z", GREEN, 1)));
    }

    Picture sailplan() {
        List<Chart.Series> lines = profileLines();
        lines.add(line("Sails", "drawnSails", "x", "z", Look.INK, 1));
        lines.add(line("Their centre", "drawnSailCentre", "x", "z", Look.RED, 1));
        return fromTheSide("Sailplan", axis("gridDown", "gridMast"), lines);
    }

    private Picture fromTheSide(String caption, Chart.Axis y, List<Chart.Series> lines) {
        return new Picture(caption, "sideSquare", axis("gridAft", "gridFore"), y, lines);
    }

    private List<Chart.Series> profileLines() {
        List<Chart.Series> lines = new ArrayList<>(List.of(
                line("H0", "drawnWater", "x", "z", Look.GREY, THIN),
                line("Foils", "drawnFoils", "x", "z", Look.RED, THICK),
                line("Chine", "drawnChine", "x", "z", Look.BLUE, 1),
                line("Deck", "drawnDeck", "x", "z", Look.BLUE, THIN),
                line("Sheer", "drawnSheer", "x", "z", Look.BLUE, THICK),
                line("Keel line", "drawnKeelLine", "x", "z", GREEN, THICK)));
        if (boat.family().hasRoof()) {
            lines.add(line("Roof", "drawnRoof", "x", "z", Look.BLUE, THIN));
        }
        return lines;
    }

    private Chart.Series line(String name, String table, String x, String y, int colour, double width) {
        return calculation.table(table).line(name, x, y, colour, width);
    }

    private Chart.Axis axis(String before, String after) {
        return new Chart.Axis("", -calculation.constant(before), calculation.constant(after), 1);
    }
}
