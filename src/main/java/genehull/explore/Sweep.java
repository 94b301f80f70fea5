package genehull.explore;

import genehull.analysis.Figure;
import genehull.analysis.Results;
import genehull.boat.Boat;
import genehull.boat.Fault;
import genehull.boat.Input;
import genehull.boat.InvalidBoatException;
import genehull.io.BadInputException;
import genehull.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** The results of a boat over a grid of inputs. Rows are in a fixed order, with the last axis changing fastest. */
public final class Sweep {
    public static final long MAX_ROWS = 10_000_000;

    /** Rows are computed this many at a time, on all cores, so memory does not grow with the grid. */
    private static final int BATCH = 512;

    private final Boat boat;
    private final List<Axis> axes;
    private final List<Figure> columns;
    private final long size;

    /** An input in {@code count} even steps. */
    public record Axis(Input input, double from, double to, long count) {
        /** In decimal, so that a step of 0.1 gives 0.3 and not 0.30000000000000004. */
        double value(long step) {
            BigDecimal first = BigDecimal.valueOf(from);
            return step == 0
                    ? from
                    : BigDecimal.valueOf(to)
                            .subtract(first)
                            .multiply(BigDecimal.valueOf(step))
                            .divide(BigDecimal.valueOf(count - 1), MathContext.DECIMAL64)
                            .add(first, MathContext.DECIMAL64)
                            .doubleValue();
        }
    }

    /** One boat: its inputs, then a value for each column; or, if it is not valid, no values but the reason. */
    public record Row(List<Double> inputs, List<OptionalDouble> values, String reason) {}

    public Sweep(Boat boat, List<Axis> axes, List<Figure> columns) {
        this.boat = boat;
        this.axes = axes;
        this.columns = columns;
        if (axes.isEmpty() || columns.isEmpty()) {
            throw new BadInputException("A sweep needs a range, --range KEY=FROM:TO:COUNT, and at least one column.");
        }
        if (axes.stream().map(Axis::input).distinct().count() < axes.size()) {
            throw new BadInputException("An input has two ranges.");
        }
        double rows = axes.stream().mapToDouble(Axis::count).reduce(1, (a, b) -> a * b);
        if (rows > MAX_ROWS) {
            throw new BadInputException("This grid has " + Numbers.significant(rows, 12) + " rows, and the limit is "
                    + MAX_ROWS + ". Take fewer steps.");
        }
        size = (long) rows;
    }

    public long size() {
        return size;
    }

    public List<Axis> axes() {
        return axes;
    }

    public List<Figure> columns() {
        return columns;
    }

    /** Every row in order, a batch at a time; each batch is computed when it is asked for. */
    public Iterator<List<Row>> batches() {
        return LongStream.iterate(0, first -> first < size, first -> first + BATCH)
                .mapToObj(first -> LongStream.range(first, Math.min(size, first + BATCH))
                        .parallel()
                        .mapToObj(this::row)
                        .toList())
                .iterator();
    }

    public Row row(long index) {
        Double[] inputs = new Double[axes.size()];
        Boat changed = boat;
        long rest = index;
        for (int i = axes.size() - 1; i >= 0; i--) {
            Axis axis = axes.get(i);
            inputs[i] = axis.value(rest % axis.count);
            changed = changed.with(axis.input.key(), inputs[i]);
            rest /= axis.count;
        }
        try {
            Results results = Results.of(changed);
            return new Row(
                    List.of(inputs),
                    columns.stream().map(column -> column.of(results)).toList(),
                    "");
        } catch (InvalidBoatException e) {
            return new Row(
                    List.of(inputs),
                    Collections.nCopies(columns.size(), OptionalDouble.empty()),
                    e.faults().stream().map(Fault::message).collect(Collectors.joining(" ")));
        }
    }
}
