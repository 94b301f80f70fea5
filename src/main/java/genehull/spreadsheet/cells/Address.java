package genehull.spreadsheet.cells;

import genehull.spreadsheet.formula.Position;
import org.jspecify.annotations.Nullable;

/** A cell's place. Rows and columns count from 0, so A1 is (0, 0). Ordered by row, then column. */
public record Address(int row, int column) implements Comparable<Address> {
    /** Reads a plain reference such as {@code B12}. */
    public static Address of(String reference) {
        int column = 0;
        int i = 0;
        while (Character.isLetter(reference.charAt(i))) {
            column = column * 26 + reference.charAt(i++) - 'A' + 1;
        }
        return new Address(Integer.parseInt(reference, i, reference.length(), 10) - 1, column - 1);
    }

    public static String columnName(int column) {
        return Position.columnName(column);
    }

    /** This place on the sheet that has this index. */
    public Position in(int sheet) {
        return new Position(sheet, row, column);
    }

    public Address plus(int rows, int columns) {
        return new Address(row + rows, column + columns);
    }

    /** The reference as a formula on another sheet writes it: {@code 'Gene-Hull'!B12}. */
    public String on(String sheet) {
        return prefix(sheet) + this;
    }

    /** What a reference to a cell of this sheet begins with. */
    public static String prefix(String sheet) {
        return "'" + sheet.replace("'", "''") + "'!";
    }

    /** The reference that stays put when a formula is copied: {@code $B$12}. */
    public String absolute() {
        return "$" + columnName(column) + "$" + (row + 1);
    }

    // A record's own equals and hashCode are slow until they are compiled, and every cell is looked up by its address.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Address that && row == that.row && column == that.column;
    }

    @Override
    public int hashCode() {
        return 1031 * row + column;
    }

    @Override
    public int compareTo(Address other) {
        return row != other.row ? Integer.compare(row, other.row) : Integer.compare(column, other.column);
    }

    @Override
    public String toString() {
        return columnName(column).concat(Integer.toString(row + 1));
    }
}
