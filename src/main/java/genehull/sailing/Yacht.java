package genehull.sailing;

import genehull.geometry.Peak;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A boat under sail in flat water. Winds are true, and 10 m above it. Each course is worked out once, when it is asked for. */
public final class Yacht {
    /** Of the sails' trim. */
    private static final double TOLERANCE = 1e-3;

    private static final double ANGLE_TOLERANCE = Math.toRadians(0.05);
    private static final double CLOSEST_SPINNAKER = Math.toRadians(60);

    private final Underbody body;
    private final Righting righting;
    private final List<SailSet> sets;
    private final Map<Heading, Optional<Course>> courses = new ConcurrentHashMap<>();

    private record Heading(double wind, double angle) {}

    public Yacht(Underbody body, Righting righting, Rig rig) {
        this.body = body;
        this.righting = righting;
        sets = Stream.of(Sail.JIB, Sail.SPINNAKER, Sail.ASYMMETRIC)
                .filter(sail -> sail == Sail.JIB || rig.area(sail) > 0)
                .map(sail -> new SailSet(rig, sail))
                .toList();
    }

    /** With her fastest sails and trim; empty if she has no balance there. */
    public Optional<Course> course(double wind, double angle) {
        return courses.computeIfAbsent(
                new Heading(wind, angle),
                key -> sets.stream()
                        .limit(angle < CLOSEST_SPINNAKER ? 1 : sets.size())
                        .flatMap(sails -> new Trimming(body, righting, sails, wind, angle, TOLERANCE)
                                .best(ceiling(sails, wind, angle)).stream())
                        .max(Comparator.comparingDouble(Course::speed)));
    }

    /** A speed that full sail could not give her, even if it neither heeled her nor pushed her sideways. */
    private double ceiling(SailSet sails, double wind, double angle) {
        Wind trueWind = Wind.of(wind, angle);
        double speed = Math.min(wind, body.speedAt(0.5));
        while (sails.force(trueWind, speed, 0, 1, 1).drive()
                > body.at(speed).at(0, 0).total()) {
            speed *= 1.3;
        }
        return speed;
    }

    /** The course that takes her fastest to windward. */
    public Optional<Course> beat(double wind) {
        return best(wind, 1, 20, 89, 40, 45, 60, 75);
    }

    /** The course that takes her fastest to leeward. */
    public Optional<Course> run(double wind) {
        return best(wind, -1, 91, 180, 135, 150, 165, 180);
    }

    /** From the best of some angles, in degrees: there may be one peak dead downwind, and another on a broad reach. */
    private Optional<Course> best(double wind, int sign, double min, double max, double... starts) {
        return DoubleStream.of(starts)
                .mapToObj(degrees -> course(wind, Math.toRadians(degrees)))
                .flatMap(Optional::stream)
                .map(course -> new Peak(course.angle(), sign * course.vmg()))
                .max(Comparator.comparingDouble(Peak::value))
                .map(start -> Near.peak(
                        angle -> course(wind, angle)
                                .map(course -> sign * course.vmg())
                                .orElse(0.0),
                        start,
                        Math.toRadians(5),
                        Math.toRadians(min),
                        Math.toRadians(max),
                        ANGLE_TOLERANCE))
                .flatMap(peak -> course(wind, peak.x()));
    }
}
