package genehull.live;

import genehull.sheet.Address;
import genehull.sheet.Area;
import genehull.sheet.Sheet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns references to tables into addresses.
 *
 * <ul>
 *   <li>{@code [x]} is the column x in the formula's own row, and {@code [x-1]} and {@code [x+1]} are in the rows next to
 *       it, or in its own at an end of the table.
 *   <li>{@code lines[x]} is that whole column of the table "lines", and {@code lines[x@Bow]} one of its cells.
 *   <li>The row "." has the same key as the formula's own, and "^" holds the headings. {@code [@^]} is the formula's own
 *       heading.
 *   <li>{@code a:b} in place of a column or a row is a range.
 * </ul>
 */
final class References {
    // Its groups: table, column, last column, shift, row, last row.
    private static final Pattern REFERENCE =
            Pattern.compile("(\\b\\w++)?\\[(\\w*)(?::(\\w+))?([+-]1)?(?:@([^]:]+)(?::([^]]+))?)?]");

    private final Map<String, Table> tables = new HashMap<>();

    /** Where a formula stands. Outside a table, {@code table} is null. */
    record Site(Sheet sheet, Address at, @Nullable Table table, String key) {}

    void add(String name, Table table) {
        if (tables.put(name, table) != null) {
            throw new IllegalArgumentException("Two tables are named " + name);
        }
    }

    Table table(String name) {
        return Objects.requireNonNull(tables.get(name), name);
    }

    String resolve(String formula, Site site) {
        return REFERENCE.matcher(formula).replaceAll(found -> address(found, site));
    }

    private String address(MatchResult found, Site site) {
        Table table =
                found.group(1) == null ? Objects.requireNonNull(site.table, found.group()) : table(found.group(1));
        int column = found.group(2).isEmpty() ? site.at.column() : table.column(found.group(2));
        int lastColumn = found.group(3) == null ? column : table.column(found.group(3));
        int row;
        int lastRow;
        if (found.group(5) != null) {
            row = table.row(found.group(5).equals(".") ? site.key : found.group(5));
            lastRow = found.group(6) == null ? row : table.row(found.group(6));
        } else if (found.group(1) != null) {
            row = table.firstRow();
            lastRow = table.lastRow();
        } else {
            int shifted = site.at.row() + (found.group(4) == null ? 0 : Integer.parseInt(found.group(4)));
            row = Math.max(table.firstRow(), Math.min(table.lastRow(), shifted));
            lastRow = row;
        }
        Address first = new Address(row, column);
        Address last = new Address(lastRow, lastColumn);
        String sheet = table.sheet().equals(site.sheet) ? "" : table.sheet().name() + "!";
        return sheet + (first.equals(last) ? first : new Area(first, last));
    }
}
