package genehull.spreadsheet.stream;

import com.fasterxml.jackson.core.io.NumberOutput;
import genehull.problem.Problem;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;

/** Numbers as XML writes them. */
public final class XmlNumbers {
    private static final Set<String> NOT_FINITE = Set.of("nan", "-nan", "inf", "-inf", "+inf", "infinity", "-infinity");

    private XmlNumbers() {}

    /** A count or an index. One too large for an int is as good as endless. */
    public static int whole(String text) {
        String digits = text.strip();
        int first = digits.startsWith("+") ? 1 : 0;
        if (digits.length() == first) {
            throw notANumber(text);
        }
        long value = 0;
        for (int i = first; i < digits.length(); i++) {
            int digit = digits.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                throw notANumber(text);
            }
            value = Math.min(10 * value + digit, Integer.MAX_VALUE);
        }
        return (int) value;
    }

    /** A cell's value, which may be infinite or NaN. */
    public static double real(String text) {
        String number = text.strip();
        // Java also reads "1d" and "0x1p3".
        if (number.isEmpty()
                || number.charAt(number.length() - 1) > '9'
                || number.indexOf('x') >= 0
                || number.indexOf('X') >= 0) {
            if (NOT_FINITE.contains(number.toLowerCase(Locale.ROOT))) {
                return Double.NaN;
            }
            throw notANumber(text);
        }
        try {
            return Double.parseDouble(number);
        } catch (NumberFormatException e) {
            throw notANumber(text);
        }
    }

    /** With all its digits, and a whole number with no point. Jackson finds them quicker than Java 17 does. */
    public static String exact(double value) {
        return Math.abs(value) < 1e15 && value == Math.rint(value)
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    /** To about 15 digits, as a cell with no format shows it. It is quick, and its last digit may be 1 out. */
    public static String general(double value) {
        double size = Math.abs(value);
        if (size < 1e-7 || size >= 1e15) {
            return exact(value);
        }
        int decimals = 0;
        double scale = 1;
        while (size * scale < 1e14) {
            scale *= 10;
            decimals++;
        }
        long digits = Math.round(value * scale);
        while (decimals > 0 && digits % 10 == 0) {
            digits /= 10;
            decimals--;
        }
        return BigDecimal.valueOf(digits, decimals).toPlainString();
    }

    /** Rounded to four decimals, with no exponent, for a length. */
    public static String plain(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e4), 4)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** 0xRRGGBB as six digits. */
    public static String hex(int rgb) {
        return Integer.toHexString(0x1000000 | (rgb & 0xFFFFFF)).substring(1).toUpperCase(Locale.ROOT);
    }

    private static UnusableFile notANumber(String text) {
        return UnusableFile.damaged(Problem.of("damage.number")
                .with("text", text.substring(0, Math.min(text.length(), 30))));
    }
}
