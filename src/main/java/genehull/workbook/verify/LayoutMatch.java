package genehull.workbook.verify;

import genehull.spreadsheet.cells.Address;
import genehull.workbook.labels.Label;
import genehull.workbook.labels.LabelGrid;
import genehull.workbook.read.ResultLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lays a {@link ResultLayout} over a sheet, by its labels, as rows and columns may have been put in. */
final class LayoutMatch {
    private static final Pattern RESULT_HEADING = Pattern.compile("2\\.\\d .*");
    private static final Pattern CONVERSION = Pattern.compile("(>> (ft2?|lbs)|\\(kg\\))");
    private static final Pattern ANY_HEADING = Pattern.compile("\\d\\.\\d? .*");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+");
    private static final int WIDEST_GAP = 6;

    private final LabelGrid grid;
    private final NavigableMap<Integer, List<Label>> rows = new TreeMap<>();

    private final List<Found> found = new ArrayList<>();

    /** A figure of the layout, on a row of the sheet, after the label at {@code label}. */
    private record Found(ResultLayout.Shown figure, Address label, int labelColumn) {}

    private LayoutMatch(LabelGrid grid) {
        this.grid = grid;
        grid.labels()
                .forEach(label -> rows.computeIfAbsent(label.row(), row -> new ArrayList<>())
                        .add(label));
    }

    /**
     * Each figure's cell, in reading order.
     *
     * @param columns by its path, the column of each figure that is known to stand under an input
     */
    static Map<Address, ResultLayout.Shown> of(LabelGrid grid, ResultLayout layout, Map<String, Integer> columns) {
        LayoutMatch match = new LayoutMatch(grid);
        int last = -1;
        boolean lastWasFound = false;
        for (List<ResultLayout.Field> fields : layout.rows()) {
            String first = ((ResultLayout.Words) fields.get(0)).text();
            OptionalInt row = match.rowOf(first, last, lastWasFound);
            lastWasFound = row.isPresent();
            if (lastWasFound) {
                last = row.getAsInt();
                match.walk(fields, last);
            }
        }
        Map<Address, ResultLayout.Shown> cells = new TreeMap<>();
        Set<Integer> filled = grid.sheet().rows(last < 0 ? 0 : match.rows.firstKey(), last + 1).keySet().stream()
                .map(Address::column)
                .collect(Collectors.toCollection(TreeSet::new));
        for (Found each : match.found) {
            int column = columns.getOrDefault(each.figure.path(), column(each, filled));
            cells.put(new Address(each.label.row(), column), each.figure);
        }
        return cells;
    }

    /** A row of conversions comes right after its own row; any other may come later, but within its section. */
    private OptionalInt rowOf(String first, int after, boolean lastWasFound) {
        boolean heading = RESULT_HEADING.matcher(first).matches();
        boolean conversion = CONVERSION.matcher(first).matches();
        Label wanted = Label.of(new Address(0, 0), first);
        for (Map.Entry<Integer, List<Label>> row : rows.tailMap(after, false).entrySet()) {
            List<String> texts = row.getValue().stream()
                    .map(label -> grid.text(label.address()))
                    .toList();
            if (heading
                    ? texts.stream().anyMatch(text -> text.startsWith(first.substring(0, 3)))
                    : row.getValue().stream().anyMatch(label -> reads(label, wanted))) {
                return conversion && !lastWasFound ? OptionalInt.empty() : OptionalInt.of(row.getKey());
            }
            if (conversion
                    || (!heading
                            && ANY_HEADING.matcher(texts.get(0)).matches()
                            && row.getKey() > rows.firstKey() + 2)) {
                break;
            }
        }
        return OptionalInt.empty();
    }

    private static boolean reads(Label label, Label wanted) {
        return label.name().equals(wanted.name()) && Label.nameOf(label.unit()).equals(Label.nameOf(wanted.unit()));
    }

    private void walk(List<ResultLayout.Field> fields, int row) {
        Label anchor = null;
        int anchorColumn = 0;
        int reached = -1;
        for (ResultLayout.Field field : fields) {
            if (field instanceof ResultLayout.Shown figure && anchor != null) {
                found.add(new Found(figure, anchor.address(), anchorColumn));
            } else if (field instanceof ResultLayout.Words words
                    && !WHOLE_NUMBER.matcher(words.text()).matches()) {
                Label wanted = Label.of(new Address(0, 0), words.text());
                int from = reached;
                anchor = rows.getOrDefault(row, List.of()).stream()
                        .filter(label -> label.column() > from && reads(label, wanted))
                        .findFirst()
                        .orElse(null);
                if (anchor != null) {
                    reached = anchor.column();
                    anchorColumn = words.column();
                }
            }
        }
    }

    /** Steps over the columns that are empty all through the block: they were put in. */
    private static int column(Found each, Set<Integer> filled) {
        int column = each.label.column();
        for (int step = each.labelColumn; step < each.figure.column(); step++) {
            int next = column + 1;
            column = filled.stream()
                    .filter(other -> other >= next && other <= next + WIDEST_GAP)
                    .findFirst()
                    .orElse(next);
        }
        return column;
    }
}
