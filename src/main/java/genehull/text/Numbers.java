package genehull.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read. */
public final class Numbers {
    private Numbers() {}

    /** Up to six significant digits, with no trailing zeros: 8, 0.37, 1234.57. */
    public static String brief(double value) {
        return significant(value, 6);
    }

    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "undefined";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(rounded.precision() - rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }

    /** With exactly this many decimals, and never "-0.00". */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
