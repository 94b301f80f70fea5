package genehull.workbook;

import genehull.sheet.Address;
import java.text.Normalizer;

/**
 * A text cell, reduced to what does not change when someone retypes it.
 *
 * @param name its letters and digits outside brackets, in lower case and without accents
 * @param unit what stands in its last brackets, or empty
 */
public record Label(Address address, String name, String unit) {
    public static Label of(Address address, String text) {
        StringBuilder name = new StringBuilder();
        StringBuilder unit = new StringBuilder();
        int depth = 0;
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKD).toCharArray()) {
            if (c == '(' || c == '[') {
                unit.setLength(depth++ == 0 ? 0 : unit.length());
            } else if (c == ')' || c == ']') {
                depth = Math.max(0, depth - 1);
            } else if (depth > 0) {
                unit.append(c);
            } else if (Character.isLetterOrDigit(c)) {
                // Upper case first, so that a Turkish dotless i is an i too.
                name.append(Character.toLowerCase(Character.toUpperCase(c)));
            }
        }
        return new Label(address, name.toString(), unit.toString().strip());
    }

    public static String nameOf(String text) {
        return of(new Address(0, 0), text).name;
    }

    public int row() {
        return address.row();
    }

    public int column() {
        return address.column();
    }

    /** The name without the number of its heading: {@code keeldata} for "1.2 Keel data". */
    String unnumbered() {
        int start = 0;
        while (start < name.length() && Character.isDigit(name.charAt(start))) {
            start++;
        }
        return name.substring(start);
    }
}
