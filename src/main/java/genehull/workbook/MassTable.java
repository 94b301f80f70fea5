package genehull.workbook;

import genehull.boat.Block;
import genehull.boat.Input;
import genehull.boat.MassItem;
import genehull.boat.Range;
import genehull.sheet.Address;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table of the "Mass spreadsheet": a row for each item, under the headings mass unit, Mass, Xg and Zg. */
public record MassTable(Grid grid, Label rate, Label mass, Label x, Label z) {
    /** The name of the row that sums the others. */
    public static final String TOTAL = "total";

    /** The rows that Gene-Hull has, by their labels without any count in front. */
    private static final Map<String, Pattern> ITEMS = Map.of(
            "hull",
            Pattern.compile("hulls?(structure)?"),
            "deck",
            Pattern.compile("decks?(roof.*|structure)?"),
            "rig",
            Pattern.compile("rig(sails.*)?"),
            "cabin",
            Pattern.compile("cabin(accom.*)?"),
            "keel",
            Pattern.compile("keel|daggerboards?"),
            "rudder",
            Pattern.compile("rudders?(helms?)?"));

    private static final Pattern ORIGINAL_TOTAL = Pattern.compile("results?light(weight)?boat");
    private static final Pattern OTHER_TOTAL = Pattern.compile("results?(light.*)?|light(weight)?boat|total");

    static Optional<MassTable> find(Grid sheet) {
        return sheet.first("mass unit").flatMap(rate -> {
            Grid row = sheet.rows(rate.row(), rate.row() + 1);
            return row.first("Mass")
                    .flatMap(mass -> row.first("Xg")
                            .flatMap(x -> row.first("Zg").map(z -> new MassTable(sheet, rate, mass, x, z))));
        });
    }

    /** Whether a sheet is meant to hold masses, though its headings may be spoilt. */
    static boolean isOn(Grid sheet) {
        return sheet.has("mass unit") || sheet.has("Rig, sails and deck fittings");
    }

    /** A row of the table; {@code item} says which of Gene-Hull's own it is, and is empty for one that the designer added. */
    public record Row(Label label, String item) {}

    /** Each row that has a name, down to the total. */
    public List<Row> rows() {
        Map<Integer, Label> named = new TreeMap<>();
        grid.rows(rate.row() + 1, Integer.MAX_VALUE).labels().stream()
                .filter(label ->
                        label.column() < rate.column() && !label.name().isEmpty() && !grid.holdsValue(label.address()))
                .forEach(label -> named.putIfAbsent(label.row(), label));
        List<Label> labels = List.copyOf(named.values());
        // A designer's own row may well be called "Total" or "Light boat hook", so those count only in want of the
        // original's.
        Optional<Label> total = matching(labels, ORIGINAL_TOTAL).stream()
                .findFirst()
                .or(() -> matching(labels, OTHER_TOTAL).stream().reduce((first, last) -> last));
        List<Label> items = labels.stream()
                .takeWhile(label -> !total.equals(Optional.of(label)))
                .toList();
        Map<Label, String> own = new HashMap<>();
        ITEMS.forEach((item, name) -> {
            List<Label> namesakes = matching(items, name);
            List<Label> rated = namesakes.stream()
                    .filter(label ->
                            grid.sheet().at(under(rate, label).address()).isPresent())
                    .toList();
            // Any other row of that name is the designer's own.
            (rated.isEmpty() || item.equals("keel") ? namesakes.stream().limit(1) : rated.stream())
                    .forEach(label -> own.put(label, item));
        });
        return Stream.concat(
                        items.stream().map(label -> new Row(label, own.getOrDefault(label, ""))),
                        total.map(label -> new Row(label, TOTAL)).stream())
                .toList();
    }

    private static List<Label> matching(List<Label> labels, Pattern name) {
        return labels.stream()
                .filter(label -> name.matcher(label.unnumbered()).matches())
                .toList();
    }

    void read(Reading reading) {
        List<Row> rows = rows();
        for (String item : List.of("hull", "deck", "rig", "cabin", "rudder")) {
            List<Label> own = rows.stream()
                    .filter(row -> row.item.equals(item))
                    .map(Row::label)
                    .toList();
            Input input = reading.input(Block.MASS.key(item));
            if (own.isEmpty() && !item.equals("hull")) {
                reading.put(
                        input.key(),
                        grid.name(),
                        new TypedValue(0, "There is no row \"" + input.label() + "\": it is taken to weigh nothing."));
                continue;
            }
            reading.take(
                    grid,
                    input,
                    own.stream()
                            .map(row -> new Address(row.row(), rate.column()))
                            .map(cell -> new Reading.Candidate(cell, grid.unitAt(cell.plus(1, 0))))
                            .toList());
            if (item.equals("rig") || item.equals("cabin")) {
                reading.take(
                        grid,
                        reading.input(input.key() + "X"),
                        own.stream().map(row -> under(x, row)).toList());
                reading.take(
                        grid,
                        reading.input(input.key() + "Z"),
                        own.stream().map(row -> under(z, row)).toList());
            }
        }
        rows.stream().filter(row -> row.item.isEmpty()).forEach(row -> readFurther(reading, row.label));
        refuseNamelessMasses(reading, rows.stream().map(Row::label).toList());
    }

    private Reading.Candidate under(Label head, Label row) {
        return new Reading.Candidate(
                new Address(row.row(), head.column()),
                head.unit().isEmpty() ? grid.unitAt(head.address().plus(1, 0)) : head.unit());
    }

    private void readFurther(Reading reading, Label row) {
        if (Stream.of(rate, mass, x, z)
                .noneMatch(head -> grid.holdsValue(under(head, row).address()))) {
            return;
        }
        String name = grid.text(row.address());
        double kg = furtherValue(reading, under(mass, row), "The mass of \"" + name + "\"", "load.mass");
        MassItem item = new MassItem(
                name,
                kg,
                furtherValue(reading, under(x, row), "Xg of \"" + name + "\"", "load.x"),
                furtherValue(reading, under(z, row), "Zg of \"" + name + "\"", "load.x"));
        if (Double.isFinite(item.mass() + item.x() + item.z())) {
            reading.add(item);
        }
        if (row.name().matches(".*(keel|ballast|bulb|daggerboard|rudder|hull|total).*")) {
            reading.warn(grid.place(row.address()) + ": \"" + name
                    + "\" is counted as a further mass, on top of the hull, keel and rudders that are computed.");
        }
    }

    /** Reads a cell of a further row as it would the input {@code like}. */
    private double furtherValue(Reading reading, Reading.Candidate cell, String label, String like) {
        Input model = reading.input(like);
        Input input = new Input(
                "",
                "",
                Block.MASS,
                List.of(label),
                model.unit(),
                Range.closed(-1e9, 1e9),
                model.usualMin(),
                model.usualMax(),
                "");
        TypedValue value = grid.sheet()
                .at(cell.address())
                .map(stored -> TypedValue.of(input, stored, cell.unit()))
                .orElse(new TypedValue(Double.NaN, label + " has no value."));
        String place = grid.place(cell.address()).toString();
        if (!input.valid().contains(value.value())) {
            reading.fault(
                    place, value.isReadable() ? input.describe(value.value()) + " is too large." : value.remark());
        } else if (!value.remark().isEmpty()) {
            reading.warn(place + ": " + value.remark());
        }
        return value.value();
    }

    private void refuseNamelessMasses(Reading reading, List<Label> rows) {
        int end = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).row();
        IntStream.range(rate.row() + 1, end)
                .filter(row -> rows.stream().noneMatch(label -> label.row() == row))
                .mapToObj(row -> new Address(row, mass.column()))
                .filter(grid::holdsValue)
                .forEach(cell -> reading.fault(
                        grid.place(cell).toString(), "This mass has no name. Give its row one, or remove it."));
    }
}
