package genehull.hydrostatics;

import genehull.geometry.Curve;
import genehull.geometry.Lazy;
import genehull.geometry.Peak;
import genehull.geometry.Roots;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The righting arm from upright to a last angle, with its landmarks. Angles are in degrees, and arms in cm. */
public final class GzCurve {
    public static final int STEP = Equilibrium.STEP;

    /** An arm this small is 0: upright and capsized, by symmetry, the sign is only rounding. */
    private static final double NO_ARM = 1e-6;

    private final Equilibrium equilibrium;
    private final List<Double> angles;
    private final Lazy<Optional<Peak>> peak = new Lazy<>(() -> whenSolved(this::findPeak));
    private final Lazy<Optional<double[]>> areas = new Lazy<>(() -> whenSolved(this::integrate));

    public GzCurve(Equilibrium equilibrium, int lastAngle) {
        this.equilibrium = equilibrium;
        angles = IntStream.rangeClosed(0, lastAngle / STEP)
                .mapToObj(i -> (double) i * STEP)
                .toList();
    }

    /** Every 5°. */
    public List<Double> angles() {
        return angles;
    }

    public Load load() {
        return equilibrium.load();
    }

    public Optional<Floating> at(double degrees) {
        return equilibrium.at(degrees);
    }

    /** The angles of the curve at which no balance was found. */
    public List<Double> unsolved() {
        return angles.stream().filter(angle -> at(angle).isEmpty()).toList();
    }

    /** The greatest GZ, and its angle. */
    public Optional<Peak> peak() {
        return peak.get();
    }

    /** The first angle past the peak at which GZ falls to 0; empty if it is never positive, or never falls so far. */
    public Optional<Double> vanishingAngle() {
        return peak().filter(top -> top.value() > NO_ARM)
                .flatMap(top -> firstZero(boat -> boat.gz() - NO_ARM, top.x()));
    }

    /** The area under the curve where it is positive, in cm·degrees. */
    public Optional<Double> positiveArea() {
        return areas.get().map(both -> both[0]);
    }

    /** The area over the curve where it is negative, as a positive number, in cm·degrees. */
    public Optional<Double> negativeArea() {
        return areas.get().map(both -> both[1]);
    }

    /** The first angle, from {@code from} on, at which a measure of the balanced boat is no longer positive. */
    public Optional<Double> firstZero(ToDoubleFunction<Floating> measure, double from) {
        Curve curve = angle -> measure.applyAsDouble(solved(angle));
        return whenSolved(() -> angles.stream()
                        .filter(angle -> angle >= from && curve.at(angle) <= 0)
                        .findFirst()
                        .map(angle ->
                                angle == from ? angle : Roots.between(curve, Math.max(from, angle - STEP), angle)))
                .flatMap(angle -> angle);
    }

    private Peak findPeak() {
        return Peak.of(this::gz, 0, angles.get(angles.size() - 1), angles.size() - 1);
    }

    /** By Simpson's rule on each step, split at the peak and where the curve crosses 0. */
    private double[] integrate() {
        TreeSet<Double> cuts = new TreeSet<>(angles);
        peak().ifPresent(top -> cuts.add(top.x()));
        for (double angle : angles.subList(1, angles.size())) {
            if (gz(angle - STEP) * gz(angle) < -NO_ARM) {
                cuts.add(Roots.between(this::gz, angle - STEP, angle));
            }
        }
        double[] sums = new double[2];
        double from = 0;
        for (double to : cuts.tailSet(0.0, false)) {
            double area = (gz(from) + 4 * gz((from + to) / 2) + gz(to)) * (to - from) / 6;
            sums[area > 0 ? 0 : 1] += Math.abs(area);
            from = to;
        }
        return sums;
    }

    private double gz(double degrees) {
        return solved(degrees).gz();
    }

    private Floating solved(double degrees) {
        return at(degrees).orElseThrow(Unsolved::new);
    }

    /** A landmark that needs an angle with no balance is left out, never guessed. */
    private static <T> Optional<T> whenSolved(Supplier<T> landmark) {
        try {
            return Optional.of(landmark.get());
        } catch (Unsolved e) {
            return Optional.empty();
        }
    }

    private static final class Unsolved extends RuntimeException {}
}
