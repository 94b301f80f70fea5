package genehull.geometry;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Where a curve is zero. */
public final class Roots {
    private static final int SCAN_STEPS = 200;

    private Roots() {}

    /** The zero between two ends of opposite sign; where rounding gives them the same sign, the end nearer zero. */
    public static double between(Curve curve, double from, double to) {
        double first = curve.at(from);
        double last = curve.at(to);
        if (!(first * last < 0)) {
            return Math.abs(first) <= Math.abs(last) ? from : to;
        }
        return new BrentSolver(1e-15, 1e-13, 0).solve(10_000, curve::at, Math.min(from, to), Math.max(from, to));
    }

    /** Every change of sign that an even scan from {@code from} to {@code to} shows, in order. */
    public static List<Double> all(Curve curve, double from, double to) {
        List<Double> roots = new ArrayList<>();
        double previousX = from;
        double previous = curve.at(from);
        for (int i = 1; i <= SCAN_STEPS; i++) {
            double x = i == SCAN_STEPS ? to : from + (to - from) * i / SCAN_STEPS;
            double value = curve.at(x);
            if ((previous < 0) != (value < 0)) {
                roots.add(between(curve, previousX, x));
            }
            previousX = x;
            previous = value;
        }
        return roots;
    }
}
