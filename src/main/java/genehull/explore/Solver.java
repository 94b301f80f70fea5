package genehull.explore;

import genehull.analysis.Results;
import genehull.boat.Boat;
import genehull.io.BadInputException;
import genehull.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealVector;

/** Finds the smallest change of some inputs that meets some targets. */
public final class Solver {
    /** Relative. */
    public static final double TOLERANCE = 1e-6;

    private static final int MAX_SLIDES = 40;
    private static final double SETTLED = 1e-5;

    private Solver() {}

    public static Solution solve(Boat start, List<Target> targets, List<Variable> variables) {
        return solve(start, targets, variables, Integer.MAX_VALUE);
    }

    /** Gives up, with a {@link BadInputException}, after computing this many boats. */
    public static Solution solve(Boat start, List<Target> targets, List<Variable> variables, int mostBoats) {
        check(Results.of(start), targets, variables);
        int[] boats = {0};
        Descent descent = new Descent(start, variables, boat -> {
            if (++boats[0] > mostBoats) {
                throw new BadInputException("No answer after " + mostBoats
                        + " boats. Try fewer inputs, or targets nearer the present boat.");
            }
            Results results = Results.of(boat);
            return targets.stream().mapToDouble(target -> target.miss(results)).toArray();
        });
        Descent.Trial found = descent.descend(descent.first());
        List<String> stops = descent.stops();
        if (isMet(found) && variables.size() > targets.size()) {
            found = nearest(descent, found);
        }
        Results results = Results.of(descent.boat(found.position()));
        return new Solution(results, targets, variables, isMet(found) ? List.of() : obstacles(results, targets, stops));
    }

    private static void check(Results start, List<Target> targets, List<Variable> variables) {
        variables.forEach(variable -> Variable.requireUsed(start.boat(), variable.input()));
        if (variables.stream().map(Variable::input).distinct().count() < variables.size()) {
            throw new BadInputException("An input is named twice among those that may change.");
        }
        for (Target target : targets) {
            if (target.figure().of(start).isEmpty()) {
                throw new BadInputException(
                        "This boat has no " + target.figure().path()
                                + ", so it cannot be a target. compute tells which parts are left out.");
            }
        }
    }

    private static boolean isMet(Descent.Trial trial) {
        return trial.miss().getLInfNorm() <= TOLERANCE;
    }

    /** Slides towards the start among the boats that meet the targets, until no direction brings it nearer. */
    private static Descent.Trial nearest(Descent descent, Descent.Trial met) {
        Descent.Trial now = met;
        for (int slide = 0; slide < MAX_SLIDES; slide++) {
            Descent.Trial from = now;
            RealVector home = from.position().mapMultiply(-1);
            RealVector step = descent.freeStep(
                    from, descent.slopes(from), free -> home.subtract(Descent.solve(free, free.operate(home), 0)));
            Optional<Descent.Trial> nearer = Stream.iterate(
                            step, part -> part.getNorm() > SETTLED, part -> part.mapDivide(3))
                    .flatMap(part -> descent.advance(from, part).stream())
                    .map(descent::descend)
                    .filter(trial -> trial.miss().getLInfNorm() <= TOLERANCE / 100
                            && trial.position().getNorm() < from.position().getNorm())
                    .findFirst();
            if (nearer.isEmpty()) {
                break;
            }
            now = nearer.get();
        }
        return now;
    }

    private static List<String> obstacles(Results nearest, List<Target> targets, List<String> stops) {
        List<String> lines = new ArrayList<>();
        targets.stream()
                .filter(target -> Math.abs(target.miss(nearest)) > TOLERANCE)
                .forEach(target ->
                        lines.add(target.figure().path() + " cannot reach " + Numbers.significant(target.value(), 7)
                                + "; the nearest found is " + Numbers.significant(target.valueOn(nearest), 7) + "."));
        lines.addAll(
                stops.isEmpty()
                        ? List.of("No bound is in the way: these inputs can bring it no nearer. Let others change too.")
                        : stops);
        return lines;
    }
}
