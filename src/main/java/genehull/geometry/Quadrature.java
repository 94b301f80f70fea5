package genehull.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Tanh-sinh quadrature. Its nodes crowd towards both ends, so it converges as fast on {@code u^0.3} as on a smooth
 * curve: sections have such an infinite slope at the keel. Commons Math has no rule that does.
 */
public final class Quadrature {
    private static final double REACH = 3;
    private static final int MIN_LEVELS = 2;
    private static final int MAX_LEVELS = 7;

    /** Each level about doubles the correct digits, so the result is far better than the last change. */
    private static final double LAST_CHANGE = 1e-7;

    private Quadrature() {}

    /** The integrals of several functions at once. The first must keep one sign: it decides when to stop. */
    public static double[] integrate(DoubleFunction<double[]> functions, double from, double to) {
        double[] sums = functions.apply((from + to) / 2).clone();
        Arrays.setAll(sums, i -> sums[i] * Math.PI / 4);
        double step = 1;
        double previous = Double.NaN;
        for (int level = 0; level <= MAX_LEVELS; level++) {
            step = Math.scalb(1.0, -level);
            for (double t = step; t <= REACH; t += level == 0 ? step : 2 * step) {
                // Not sinh and cosh, which are native calls, and ten times slower.
                double grown = Math.exp(t);
                double share = 1 / (1 + Math.exp(Math.PI * (grown - 1 / grown) / 2));
                double weight = Math.PI * (grown + 1 / grown) / 2 * share * (1 - share);
                double[] low = functions.apply(from + (to - from) * share);
                double[] high = functions.apply(to - (to - from) * share);
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += weight * (low[i] + high[i]);
                }
            }
            double estimate = sums[0] * step;
            if (level >= MIN_LEVELS && Math.abs(estimate - previous) <= LAST_CHANGE * Math.abs(estimate)) {
                break;
            }
            previous = estimate;
        }
        double scale = step * (to - from);
        Arrays.setAll(sums, i -> sums[i] * scale);
        return sums;
    }

    /** The same over consecutive pieces, whose ends {@code breaks} lists in order. */
    public static double[] integrate(DoubleFunction<double[]> functions, List<Double> breaks) {
        double[] total = integrate(functions, breaks.get(0), breaks.get(1));
        for (int piece = 2; piece < breaks.size(); piece++) {
            double[] part = integrate(functions, breaks.get(piece - 1), breaks.get(piece));
            Arrays.setAll(total, i -> total[i] + part[i]);
        }
        return total;
    }
}
