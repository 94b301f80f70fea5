package genehull.spreadsheet.formula.engine;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The bare numbers of one row or one column, or a single number, for the quick way through SUMPRODUCT. A NaN among them
 * sends the formula the full way.
 */
@SuppressWarnings("ArrayRecordComponent")
record NumberLine(boolean isRow, double[] numbers) {
    static final NumberLine ODD = of(Double.NaN);

    static NumberLine of(double number) {
        return new NumberLine(false, new double[] {number});
    }

    boolean isOneNumber() {
        return numbers.length == 1;
    }

    boolean hasShapeOf(NumberLine other) {
        return isRow == other.isRow && numbers.length == other.numbers.length;
    }

    NumberLine map(Evaluation in, DoubleUnaryOperator function) {
        double[] result = new double[numbers.length];
        in.spend(result.length);
        for (int i = 0; i < result.length; i++) {
            result[i] = function.applyAsDouble(numbers[i]);
        }
        return new NumberLine(isRow, result);
    }

    NumberLine with(NumberLine other, Evaluation in, DoubleBinaryOperator operation) {
        if (!isOneNumber() && !other.isOneNumber() && !hasShapeOf(other)) {
            return ODD;
        }
        NumberLine larger = isOneNumber() ? other : this;
        double[] result = new double[larger.numbers.length];
        in.spend(result.length);
        int step = isOneNumber() ? 0 : 1;
        int otherStep = other.isOneNumber() ? 0 : 1;
        for (int i = 0; i < result.length; i++) {
            result[i] = operation.applyAsDouble(numbers[i * step], other.numbers[i * otherStep]);
        }
        return new NumberLine(larger.isRow, result);
    }
}
