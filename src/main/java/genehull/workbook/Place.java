package genehull.workbook;

import genehull.sheet.Address;

/** A cell of a workbook. */
public record Place(String sheet, Address address) {
    /** As a message gives it: {@code Gene-Hull!B17}. */
    @Override
    public String toString() {
        return sheet + "!" + address;
    }
}
