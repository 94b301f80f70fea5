package genehull.spreadsheet.cells;

/** A rectangle of cells, both corners included. */
public record Area(Address first, Address last) {
    /** {@code rows} cells down from {@code top}. */
    public static Area column(Address top, int rows) {
        return new Area(top, top.plus(rows - 1, 0));
    }

    public boolean contains(Address at) {
        return at.row() >= first.row()
                && at.row() <= last.row()
                && at.column() >= first.column()
                && at.column() <= last.column();
    }

    /** The least rectangle that holds this one and a cell. */
    public Area including(Address at) {
        return contains(at)
                ? this
                : new Area(
                        new Address(Math.min(first.row(), at.row()), Math.min(first.column(), at.column())),
                        new Address(Math.max(last.row(), at.row()), Math.max(last.column(), at.column())));
    }

    /** {@code 'Sheet'!$A$1:$B$2}, with one corner if it is one cell. */
    public String absoluteOn(String sheet) {
        return Address.prefix(sheet) + first.absolute() + (first.equals(last) ? "" : ":" + last.absolute());
    }

    @Override
    public String toString() {
        return first + ":" + last;
    }
}
