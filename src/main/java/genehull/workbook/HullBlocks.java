package genehull.workbook;

import genehull.boat.Block;
import genehull.boat.Input;
import genehull.boat.Inputs;
import genehull.boat.Version;
import genehull.sheet.Address;
import genehull.sheet.Stored;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the blocks of section 1, which a stored hull has too: the hull, the keel or daggerboard, and the rudder. */
final class HullBlocks {
    private static final Map<Block, List<String>> TYPE_HEADINGS = Map.of(
            Block.KEEL_L, List.of("Inverted L"),
            Block.KEEL_T, List.of("Inverted T"),
            Block.KEEL_FIN, List.of("Without bulb"),
            Block.RUDDER_SUSPENDED, List.of("Suspended"),
            Block.RUDDER_SKEG, List.of("With skeg"));

    private final Reading reading;
    private final InputColumn column;

    private HullBlocks(Reading reading, InputColumn column) {
        this.reading = reading;
        this.column = column;
    }

    /** The rows of a sheet that hold section 1. */
    static Grid section(Grid sheet) {
        int start = sheet.heading("Data to enter", "Hull data").orElse(0);
        int firstInput = sheet.rows(start, Integer.MAX_VALUE)
                .first("Tc", "Cet")
                .map(Label::row)
                .orElse(start);
        int end = sheet.rows(firstInput, Integer.MAX_VALUE)
                .heading("Outputs", "Data sum-up")
                .orElse(Integer.MAX_VALUE);
        return sheet.rows(start < end && sheet.rows(start, end).has("Cet") ? start : 0, end);
    }

    /** The inputs that stand one under another in the hull's block. */
    static List<Input> listed(Version version) {
        return Inputs.of(version).stream()
                .filter(input -> input.block().isHull() && !isUnderLabel(input) && !isInTable(input))
                .toList();
    }

    private static boolean isUnderLabel(Input input) {
        return input.key().startsWith("bRatio");
    }

    private static boolean isInTable(Input input) {
        return input.label().contains(" PE");
    }

    /** {@code column} covers the whole of section 1. */
    static void read(Reading reading, InputColumn column) {
        Grid grid = column.grid();
        int keelRow =
                grid.heading("Keel data", "Daggerboard data", "Inverted L").orElse(Integer.MAX_VALUE);
        int rudderRow = grid.heading("Rudder data", "Rudders data", "Suspended").orElse(Integer.MAX_VALUE);
        HullBlocks blocks = new HullBlocks(reading, column);
        blocks.readHull(grid.rows(0, Math.min(keelRow, rudderRow)));
        blocks.readFoils(
                grid.rows(keelRow, rudderRow > keelRow ? rudderRow : Integer.MAX_VALUE),
                Block.KEELS,
                "Xq ar",
                "Keel data\" or \"Daggerboard data");
        Grid rudder = grid.rows(rudderRow, keelRow > rudderRow ? keelRow : Integer.MAX_VALUE);
        blocks.readFoils(rudder, Block.RUDDER_TYPES, "Xr ar", "Rudder data");
        column.in(rudder).read(reading, Inputs.of(reading.version(), Block.RUDDERS));
    }

    private void readHull(Grid hull) {
        column.in(hull).read(reading, listed(reading.version()));
        for (Input input : Inputs.of(reading.version())) {
            if (isUnderLabel(input)) {
                reading.take(
                        hull,
                        input,
                        hull.all(input.labels()).stream()
                                .map(label -> new Reading.Candidate(under(hull, label), ""))
                                .toList());
            } else if (isInTable(input)) {
                reading.take(hull, input, crossings(hull, input));
            }
        }
    }

    /** The cell under a label, past any rows that were put in between. */
    private Address under(Grid hull, Label label) {
        return hull.all(List.of("1,2 Zhc av", "1,2 Zhc ar")).stream()
                .filter(beside -> beside.row() > label.row())
                .map(beside -> new Address(beside.row(), label.column()))
                .findFirst()
                .filter(address -> hull.sheet().at(label.address().plus(1, 0)).isEmpty())
                .orElse(label.address().plus(1, 0));
    }

    /** In the table of sections, "Fore PE1" is where the row Fore meets the column PE1. */
    private static List<Reading.Candidate> crossings(Grid hull, Input input) {
        int space = input.label().indexOf(' ');
        List<Reading.Candidate> cells = new ArrayList<>();
        for (Label head : hull.all(List.of(input.label().substring(space + 1)))) {
            hull.all(List.of(input.label().substring(0, space))).stream()
                    .filter(side -> side.row() > head.row() && side.column() < head.column())
                    .forEach(side -> cells.add(new Reading.Candidate(new Address(side.row(), head.column()), "")));
        }
        return cells;
    }

    private void readFoils(Grid block, List<Block> types, String firstLabel, String heading) {
        Version version = reading.version();
        if (version.isCatamaran()) {
            types.forEach(type -> column.in(block).read(reading, Inputs.of(version, type)));
        } else {
            readTypes(block, types);
        }
        // Else a foil whose heading was typed over would silently be left out.
        boolean found = types.stream()
                .flatMap(type -> Inputs.of(version, type).stream())
                .anyMatch(input -> reading.has(input.key())
                        && (version.isCatamaran() || input.name().equals("type")));
        column.grid()
                .first(firstLabel)
                .filter(label -> !found && column.grid().holdsValue(new Address(label.row(), column.valueColumn())))
                .ifPresent(label -> reading.fault(
                        block.place(label.address()).toString(),
                        firstLabel + " is given, but its block cannot be read. It needs the heading \"" + heading
                                + "\" above it"
                                + (version.isCatamaran()
                                        ? "."
                                        : ", with the name of each type and a Type of 0 or 1 under it.")));
    }

    private void refuseUnnamedType(Grid block, Label typeRow, Collection<Integer> named, List<Block> types) {
        block.sheet().rows(typeRow.row(), typeRow.row() + 1).forEach((at, cell) -> {
            boolean inBlock = at.column() >= column.valueColumn() && at.column() < column.valueColumn() + 5;
            if (inBlock && !named.contains(at.column()) && cell instanceof Stored.Numeric flag && flag.value() == 1) {
                String headings = types.stream()
                        .flatMap(type -> TYPE_HEADINGS.getOrDefault(type, List.of()).stream())
                        .collect(Collectors.joining(", "));
                reading.fault(
                        block.place(at).toString(),
                        "This Type is 1, but the heading above it is none of: " + headings + ".");
            }
        });
    }

    /** Each type has its values under its heading, and its own labels between it and the type before. */
    private void readTypes(Grid block, List<Block> types) {
        Map<Block, Integer> columns = new EnumMap<>(Block.class);
        types.forEach(type -> block.all(TYPE_HEADINGS.getOrDefault(type, List.of())).stream()
                .findFirst()
                .ifPresent(head -> columns.put(type, head.column())));
        block.first("Type").ifPresent(label -> refuseUnnamedType(block, label, columns.values(), types));
        columns.forEach((type, valueColumn) -> {
            int before = columns.values().stream()
                    .filter(other -> other < valueColumn)
                    .max(Integer::compare)
                    .orElse(-1);
            Grid own = block.where(label -> label.column() > before && label.column() < valueColumn);
            for (Input input : Inputs.of(reading.version(), type)) {
                // One "Type" serves for the whole row.
                List<Label> labels = (input.name().equals("type") ? block : own).all(input.labels());
                reading.take(
                        block,
                        input,
                        labels.stream()
                                .map(label ->
                                        new Reading.Candidate(new Address(label.row(), valueColumn), label.unit()))
                                .toList());
            }
        });
    }
}
