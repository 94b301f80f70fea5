package genehull.workbook.live;

import genehull.spreadsheet.cells.Address;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.formula.syntax.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns references to tables, which the parser knows from Excel's, into addresses.
 *
 * <ul>
 *   <li>{@code [x]} is the column x in the formula's own row, and {@code [x-1]} and {@code [x+1]} are in the rows next to
 *       it, or in its own at an end of the table.
 *   <li>{@code lines[x]} is that whole column of the table "lines", and {@code lines[x@Bow]} one of its cells.
 *   <li>{@code lines[x+1]} is in the row after the one with the formula's own key.
 *   <li>The row "." has the same key as the formula's own, and "^" holds the headings. {@code [@^]} is the formula's own
 *       heading.
 *   <li>Without a name, the column is the one in the formula's own place; {@code >} is the next.
 *   <li>{@code a:b} in place of a column or a row is a range.
 * </ul>
 */
final class References {
    private final Map<String, CalculationTable> tables = new HashMap<>();

    /** Where a formula stands. Outside a table, {@code table} is null; within one, {@code column} is counted as it does. */
    record Site(Sheet sheet, Address at, @Nullable CalculationTable table, String key, int column) {
        Site(Sheet sheet, Address at) {
            this(sheet, at, null, "", at.column());
        }
    }

    /** What stands before and after a sign; {@code after} is empty without the sign. */
    private record Cut(String before, String after) {
        static Cut at(char sign, String text) {
            int at = text.indexOf(sign);
            return at < 0 ? new Cut(text, "") : new Cut(text.substring(0, at), text.substring(at + 1));
        }
    }

    void add(String name, CalculationTable table) {
        if (tables.put(name, table) != null) {
            throw new IllegalArgumentException("two tables are named " + name);
        }
    }

    CalculationTable table(String name) {
        CalculationTable table = tables.get(name);
        if (table == null) {
            throw new IllegalArgumentException("there is no table \"" + name + "\"");
        }
        return table;
    }

    Expr resolve(Expr formula, Site site) {
        return formula.rewrite(part -> part instanceof Expr.Outside written ? cells(written.text(), site) : part);
    }

    /**
     * Whether a cell stays the same as the formula goes down its column, so that its row can be absolute. The column's formulas
     * are then copies of one, which a spreadsheet program compiles only once.
     *
     * @param isOwn it is named as the formula's own row, or as its own column in a turned table
     */
    private static boolean stays(CalculationTable table, Site site, boolean isOwn) {
        return site.table != null && !(isOwn && site.table.isTurned() == table.isTurned());
    }

    private static Expr.Corner corner(Address at, boolean stays) {
        return new Expr.Corner(at.row(), at.column(), stays, false);
    }

    private Expr cells(String written, Site site) {
        Cut named = Cut.at('[', written.substring(0, written.length() - 1));
        CalculationTable table = named.before.isEmpty() && site.table != null ? site.table : table(named.before);
        Cut place = Cut.at('@', named.after);
        int shift = place.before.endsWith("-1") ? -1 : place.before.endsWith("+1") ? 1 : 0;
        Cut columns = Cut.at(':', place.before.substring(0, place.before.length() - 2 * Math.abs(shift)));
        int column =
                switch (columns.before) {
                    case "" -> site.column;
                    case ">" -> site.column + 1;
                    default -> table.column(columns.before);
                };
        int lastColumn = columns.after.isEmpty() ? column : table.column(columns.after);
        int row = 1;
        int lastRow = table.lastRow();
        Cut rows = Cut.at(':', place.after);
        boolean isOwnRow = rows.before.equals(".");
        if (!place.after.isEmpty()) {
            row = table.row(rows.before.equals(".") ? site.key : rows.before);
            lastRow = rows.after.isEmpty() ? row : table.row(rows.after.equals(".") ? site.key : rows.after);
        } else if (named.before.isEmpty() || shift != 0) {
            int own = site.key.isEmpty() ? 0 : table.row(site.key);
            row = Math.max(row, Math.min(lastRow, own + shift));
            lastRow = row;
            isOwnRow = true;
        }
        boolean isOwn = table.isTurned() ? List.of("", ">").contains(columns.before) : isOwnRow;
        // LibreOffice gives copies that read a range to its threads, which for so few takes longer.
        boolean stays = row == lastRow && column == lastColumn && stays(table, site, isOwn);
        Expr.Corner first = corner(table.at(row, column), stays);
        Expr.Corner last = corner(table.at(lastRow, lastColumn), stays);
        return new Expr.Reference(
                table.sheet().equals(site.sheet) ? "" : table.sheet().name(),
                "",
                first,
                Optional.of(last).filter(other -> !other.equals(first)));
    }
}
