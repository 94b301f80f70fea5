package genehull.spreadsheet.formula;

import org.jspecify.annotations.Nullable;

/** A cell of a workbook. Each index counts from 0. */
public record Position(int sheet, int row, int column) {
    public static final int ROWS = 1_048_576;
    public static final int COLUMNS = 16_384;

    public static String columnName(int column) {
        String last = String.valueOf((char) ('A' + column % 26));
        return column < 26 ? last : columnName(column / 26 - 1).concat(last);
    }

    /** A record's own would give many cells of a sheet the same. */
    @Override
    public int hashCode() {
        return Long.hashCode(key() * 0x9E3779B97F4A7C15L);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position at && at.sheet == sheet && at.row == row && at.column == column;
    }

    /** One number for a cell, which sorts by sheet, row and column. */
    public static long key(int sheet, int row, int column) {
        return ((long) sheet * ROWS + row) * COLUMNS + column;
    }

    public long key() {
        return key(sheet, row, column);
    }

    public static Position of(long key) {
        return new Position((int) (key >> 34), (int) (key >> 14) & (ROWS - 1), (int) key & (COLUMNS - 1));
    }
}
