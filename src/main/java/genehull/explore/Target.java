package genehull.explore;

import genehull.analysis.Figure;
import genehull.analysis.Results;

/** A result to reach, in the unit that JSON has. */
public record Target(Figure figure, double value) {
    /** Not a number if the boat has no such result. */
    public double valueOn(Results results) {
        return figure.of(results).orElse(Double.NaN);
    }

    public Goal goal() {
        return new Goal(figure.path(), value);
    }
}
