package genehull.workbook;

import genehull.boat.Input;
import genehull.sheet.Address;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A column of labels, each with its value to the right. */
record InputColumn(Grid grid, int labelColumn, int valueColumn) {
    /** How many empty columns may have been put in between the labels and their values. */
    private static final int WIDEST_GAP = 6;

    /** Where most of these inputs' labels stand, and the first column to the right that holds their values. */
    static InputColumn find(Grid grid, List<Input> inputs) {
        Map<Integer, List<Label>> byColumn = new TreeMap<>();
        inputs.forEach(input -> grid.all(input.labels())
                .forEach(label -> byColumn.computeIfAbsent(label.column(), key -> new ArrayList<>())
                        .add(label)));
        List<Label> labels = byColumn.values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        int labelColumn = labels.isEmpty() ? 0 : labels.get(0).column();
        for (int column = labelColumn + 1; column <= labelColumn + WIDEST_GAP; column++) {
            int here = column;
            List<String> headings = grid.labels().stream()
                    .filter(label -> label.column() == here)
                    .map(Label::name)
                    .toList();
            if (headings.contains("metric")) {
                return new InputColumn(grid, labelColumn, column);
            }
            // The conversions to feet and the hull of reference are never the inputs, even where those are all blank.
            if (headings.stream().anyMatch(name -> name.contains("feet") || name.startsWith("hullofref"))) {
                break;
            }
            if (2
                            * labels.stream()
                                    .filter(label -> grid.holdsValue(new Address(label.row(), here)))
                                    .count()
                    > labels.size()) {
                return new InputColumn(grid, labelColumn, column);
            }
        }
        return new InputColumn(grid, labelColumn, labelColumn + 1);
    }

    /** The same columns, in other rows. */
    InputColumn in(Grid block) {
        return new InputColumn(block, labelColumn, valueColumn);
    }

    /** Without the labels in other columns, for a block that has results of the same names beside it. */
    InputColumn alone() {
        return in(grid.where(label -> label.column() == labelColumn));
    }

    void read(Reading reading, List<Input> inputs) {
        inputs.forEach(input -> reading.take(grid, input, candidates(input)));
    }

    /** The value beside each of the input's labels, and any other number that a reader could take for it. */
    private List<Reading.Candidate> candidates(Input input) {
        List<Reading.Candidate> expected = new ArrayList<>();
        List<Reading.Candidate> others = new ArrayList<>();
        for (Label label : grid.all(input.labels())) {
            boolean inColumn = label.column() == labelColumn;
            if (inColumn) {
                expected.add(new Reading.Candidate(new Address(label.row(), valueColumn), label.unit()));
            }
            IntStream.range(label.column() + 1, inColumn ? valueColumn : label.column() + 2)
                    .mapToObj(column -> new Address(label.row(), column))
                    .filter(grid::holdsValue)
                    .forEach(address -> others.add(new Reading.Candidate(address, label.unit())));
        }
        // A stray number must not stand in for an input that was left blank.
        if (expected.isEmpty()
                || expected.stream()
                        .anyMatch(cell -> grid.sheet().at(cell.address()).isPresent())) {
            expected.addAll(others);
        }
        return expected;
    }
}
