package genehull.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Steps along several curves that share a parameter, short enough for the chords of them all. */
public final class Steps {
    /** As a share of the whole range. It stops the halving at an infinite slope. */
    private static final double SHORTEST = 1e-8;

    private final DoubleFunction<List<Point>> curves;
    private final double tolerance;
    private final double shortest;
    private final List<Double> found = new ArrayList<>();

    private Steps(DoubleFunction<List<Point>> curves, double tolerance, double range) {
        this.curves = curves;
        this.tolerance = tolerance;
        this.shortest = SHORTEST * range;
    }

    /** The {@code first} parameters in order, with their steps halved until no chord strays further than this. */
    public static List<Double> within(double tolerance, DoubleStream first, DoubleFunction<List<Point>> curves) {
        double[] given = first.sorted().distinct().toArray();
        Steps steps = new Steps(curves, tolerance, given[given.length - 1] - given[0]);
        steps.found.add(given[0]);
        for (int i = 1; i < given.length; i++) {
            steps.halve(given[i - 1], curves.apply(given[i - 1]), given[i], curves.apply(given[i]));
        }
        return steps.found;
    }

    /** Both ends, and {@code count} equal steps between them. */
    public static DoubleStream even(double from, double to, int count) {
        return IntStream.rangeClosed(0, count).mapToDouble(i -> Spacing.between(from, to, (double) i / count));
    }

    private void halve(double from, List<Point> starts, double to, List<Point> ends) {
        double half = (from + to) / 2;
        List<Point> middles = curves.apply(half);
        if (to - from > shortest
                && IntStream.range(0, middles.size())
                        .anyMatch(i -> strays(starts.get(i), middles.get(i), ends.get(i)))) {
            halve(from, starts, half, middles);
            halve(half, middles, to, ends);
        } else {
            found.add(to);
        }
    }

    private boolean strays(Point start, Point middle, Point end) {
        Point chord = end.minus(start);
        return middle.minus(start).cross(chord).length() > tolerance * chord.length();
    }
}
