package genehull.explore;

import genehull.analysis.Figure;

/** A result to make as large as it can be, or as small. */
public record Objective(Figure figure, boolean maximize) {
    /** Larger is better. */
    double merit(double value) {
        return maximize ? value : -value;
    }
}
