package genehull.sheet.ods;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates a formula from Excel's syntax to OpenDocument's. */
final class OpenFormula {
    private static final String CELL = "\\$?[A-Za-z]{1,3}\\$?\\d{1,7}";
    private static final String COLUMN = "\\$?[A-Za-z]{1,3}";
    private static final String ROW = "\\$?\\d{1,7}";

    /** What follows a name such as pe1Fore, or a function such as LOG10, shows that it is no reference. */
    private static final Pattern REFERENCE = Pattern.compile("(?:('(?:[^']++|'')++'|[\\p{L}_][\\p{L}\\d_.]*+)!)?("
            + CELL + "(?::" + CELL + ")?|" + COLUMN + ":" + COLUMN + "|" + ROW + ":" + ROW + ")(?![\\p{L}\\d_.(!])");

    private OpenFormula() {}

    static String of(String excel) {
        StringBuilder out = new StringBuilder("of:=");
        Matcher reference = REFERENCE.matcher(excel);
        boolean inArray = false;
        int i = 0;
        while (i < excel.length()) {
            char c = excel.charAt(i);
            int end = i + 1;
            if (c == '"') {
                // A doubled quote ends one string and starts the next, which comes to the same.
                end = excel.indexOf('"', end) + 1;
                if (end == 0) {
                    throw new IllegalArgumentException("A string has no end in the formula " + excel);
                }
                out.append(excel, i, end);
            } else if ((c == '\'' || c == '$' || isInWord(c))
                    && reference.region(i, excel.length()).lookingAt()) {
                end = reference.end();
                out.append('[');
                if (reference.group(1) != null) {
                    out.append('$').append(reference.group(1));
                }
                out.append('.')
                        .append(reference.group(2).toUpperCase(Locale.ROOT).replace(":", ":."))
                        .append(']');
            } else if (isInWord(c)) {
                while (end < excel.length() && isInWord(excel.charAt(end))) {
                    end++;
                }
                String word = excel.substring(i, end);
                boolean constant = word.equalsIgnoreCase("TRUE") || word.equalsIgnoreCase("FALSE");
                out.append(word).append(constant && !inArray && !excel.startsWith("(", end) ? "()" : "");
            } else {
                inArray = c == '{' || (inArray && c != '}');
                out.append(c == ',' ? ';' : c == ';' && inArray ? '|' : c);
            }
            i = end;
        }
        return out.toString();
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.';
    }
}
