package genehull.explore;

import genehull.analysis.Figure;
import genehull.analysis.Figures;
import genehull.analysis.Loading;
import genehull.analysis.Results;
import genehull.boat.Boat;
import genehull.io.BadInputException;
import java.util.List;

/** A result to reach, in the unit that JSON has. */
public record Target(Figure figure, double value) {
    /** The inputs that balance a boat, unless the designer names others. */
    public static final List<String> BALANCE_KEYS = List.of("tc", "xTc");

    /** The displacement equals the "Displacement of ref.", with the load too if {@code loaded}, and LCB equals its Xg. */
    public static List<Target> balance(Boat boat, boolean loaded) {
        if (!Loading.isKnown(boat)) {
            throw new BadInputException(
                    "The boat cannot be balanced: the workbook has no mass spreadsheet. genehull migrate writes one to fill in.");
        }
        Figures figures = Figures.of(boat.version());
        String weight = loaded ? "mass.loaded." : "mass.reference.";
        return List.of(
                new Target(figures.get(weight + "overDisplacement"), 1),
                new Target(figures.get(weight + "xgMinusLcb"), 0));
    }

    /** Not a number if the boat has no such result. */
    public double valueOn(Results results) {
        return figure.of(results).orElse(Double.NaN);
    }

    /** How far off a boat is: relative, or absolute for a target of 0. */
    double miss(Results results) {
        return (valueOn(results) - value) / (value == 0 ? 1 : Math.abs(value));
    }
}
