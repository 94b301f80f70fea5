package genehull.workbook;

import genehull.boat.Block;
import genehull.boat.Input;
import genehull.boat.Inputs;
import genehull.sheet.Address;
import genehull.sheet.Stored;
import genehull.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the load (the original's section 5.1) and the heel to study (5.2; 6 on the catamaran). */
final class LoadBlocks {
    /** How far above the load its table's headings may stand. */
    private static final int HEADINGS_REACH = 10;

    private LoadBlocks() {}

    /** {@code below} holds the rows after section 1. */
    static void read(Reading reading, Grid below, int labelColumn) {
        List<Input> heel = Inputs.of(reading.version(), Block.HEEL);
        Grid margin = below.where(label -> label.column() <= labelColumn);
        margin.first("Heel")
                .ifPresent(label -> InputColumn.find(margin.rows(label.row(), Integer.MAX_VALUE), heel)
                        .read(reading, heel));
        List<Label> loads = below.all(List.of("Load"));
        if (loads.size() > 1) {
            reading.fault(
                    below.place(loads.get(0).address()).toString(),
                    "The load could be here or at " + below.place(loads.get(1).address()) + ". Remove or rename one.");
        } else if (!loads.isEmpty()) {
            readLoad(reading, below, loads.get(0));
        }
    }

    private static void readLoad(Reading reading, Grid sheet, Label load) {
        Grid heads = sheet.rows(load.row() - HEADINGS_REACH, load.row()).where(label -> label.column() > load.column());
        Optional<Label> yg = heads.first("Yg");
        if (yg.isEmpty()) {
            reading.fault(
                    sheet.place(load.address()).toString(),
                    "The load needs the headings Mass, Xg, Zg and Yg above it.");
            return;
        }
        Grid row = heads.rows(yg.get().row(), yg.get().row() + 1);
        int windward = sheet.rows(load.row() + 1, load.row() + HEADINGS_REACH)
                .heading("Crew sit windward", "Crew to windward")
                .orElse(load.row() + 1);
        take(reading, row, "load.mass", "Mass", load.row(), load.unit());
        take(reading, row, "load.x", "Xg", load.row(), "");
        take(reading, row, "load.z", "Zg", load.row(), "");
        take(reading, row, "load.y", "Yg", windward, "");
        take(reading, row, "load.zWindward", "Zg", windward, "");
        Address centred = new Address(load.row(), yg.get().column());
        if (sheet.sheet().cells().get(centred) instanceof Stored.Numeric y && y.value() != 0) {
            reading.warn(sheet.place(centred) + ": Yg of the crew at the centre is " + Numbers.brief(y.value())
                    + ", but is taken as 0. Give the offset in the row for the crew to windward.");
        }
    }

    private static void take(Reading reading, Grid heads, String key, String head, int row, String unit) {
        reading.take(
                heads,
                reading.input(key),
                heads.first(head).stream()
                        .map(label -> new Reading.Candidate(
                                new Address(row, label.column()),
                                Stream.of(
                                                unit,
                                                label.unit(),
                                                heads.unitAt(label.address().plus(1, 0)))
                                        .filter(any -> !any.isEmpty())
                                        .findFirst()
                                        .orElse("")))
                        .toList());
    }
}
