package genehull.geometry;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** The highest point of a curve. */
public record Peak(double x, double value) {
    /** Scans in this many even steps, then closes in on the best. */
    public static Peak of(Curve curve, double from, double to, int steps) {
        Peak best = new Peak(from, curve.at(from));
        for (int i = 1; i <= steps; i++) {
            double x = Spacing.between(from, to, (double) i / steps);
            best = best.orHigher(new Peak(x, curve.at(x)));
        }
        double step = (to - from) / steps;
        return step > 0
                ? best.orHigher(within(curve, Math.max(from, best.x - step), Math.min(to, best.x + step)))
                : best;
    }

    /** For a curve that has one peak between these ends. */
    public static Peak within(Curve curve, double from, double to) {
        UnivariatePointValuePair found = new BrentOptimizer(1e-9, 1e-6 * (to - from))
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(curve::at),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to));
        return new Peak(found.getPoint(), found.getValue());
    }

    private Peak orHigher(Peak other) {
        return other.value > value ? other : this;
    }
}
