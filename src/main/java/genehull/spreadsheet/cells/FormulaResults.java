package genehull.spreadsheet.cells;

import genehull.spreadsheet.formula.Conventions;
import genehull.spreadsheet.formula.Position;
import genehull.spreadsheet.formula.Value;
import genehull.spreadsheet.formula.engine.FormulaModel;
import genehull.spreadsheet.formula.engine.ModelBuilder;
import genehull.spreadsheet.formula.syntax.Syntax;
import genehull.work.Background;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The results of the formulas on sheets that are to be written. They come from those formulas, and nothing else. */
public final class FormulaResults {
    /** Empty if there is no formula: a large table is not worth copying. */
    private final Optional<Background<FormulaModel>> model;

    private FormulaResults(Optional<Background<FormulaModel>> model) {
        this.model = model;
    }

    /**
     * Starts to calculate, by the rules of {@code format}, while the file is begun. A formula that uses one of the
     * {@code kept} sheets takes its stored values.
     */
    public static FormulaResults of(List<Sheet> sheets, List<StoredSheet> kept, Format format) {
        if (sheets.stream().noneMatch(FormulaResults::hasFormulas)) {
            return new FormulaResults(Optional.empty());
        }
        return new FormulaResults(Optional.of(new Background<>(() -> calculate(sheets, kept, format))));
    }

    private static boolean hasFormulas(Sheet sheet) {
        return sheet.cells().values().stream().anyMatch(cell -> cell.content() instanceof Content.Formula);
    }

    private static FormulaModel calculate(List<Sheet> sheets, List<StoredSheet> kept, Format format) {
        ModelBuilder builder = new ModelBuilder(Syntax.EXCEL);
        String references = references(sheets);
        for (Sheet sheet : sheets) {
            if (hasFormulas(sheet)
                    || !sheet.names().isEmpty()
                    || references.contains(sheet.name().replace("'", "''"))) {
                add(builder, sheet);
            } else {
                // The points of charts are most of the cells, and no formula reads them.
                builder.knownOnlyTo(builder.addSheet(sheet.name()), 0);
            }
        }
        kept.forEach(sheet -> add(builder, sheet));
        FormulaModel model = builder.build(format == Format.ODS ? Conventions.OPEN : Conventions.EXCEL);
        model.calculated();
        return model;
    }

    /** A text that holds the name of every sheet that a formula refers to. */
    private static String references(List<Sheet> sheets) {
        Set<String> starts = new HashSet<>();
        for (Sheet sheet : sheets) {
            for (Sheet.Cell cell : sheet.cells().values()) {
                if (cell.content() instanceof Content.Formula formula) {
                    starts.add(formula.expression()
                            .substring(0, formula.expression().lastIndexOf('!') + 1));
                }
            }
        }
        return String.join(" ", starts);
    }

    private static void add(ModelBuilder builder, Sheet sheet) {
        int index = builder.addSheet(sheet.name());
        sheet.cells().forEach((address, cell) -> {
            if (cell.content() instanceof Content.Numeric number) {
                builder.store(address.in(index), Value.of(number.value()));
            } else if (cell.content() instanceof Content.Formula formula) {
                builder.formula(address.in(index), formula.expression());
            } else if (cell.content() instanceof Content.Text text
                    && !text.text().isEmpty()) {
                builder.store(address.in(index), new Value.Text(text.text()));
            }
        });
        sheet.names()
                .forEach((name, area) -> builder.define(
                        ModelBuilder.WORKBOOK,
                        name,
                        area.absoluteOn(sheet.name()),
                        new Position(ModelBuilder.WORKBOOK, 0, 0)));
    }

    private static void add(ModelBuilder builder, StoredSheet sheet) {
        int index = builder.addSheet(sheet.name());
        builder.knownOnlyTo(
                index, sheet.cells().isEmpty() ? 0 : sheet.cells().lastKey().row() + 1);
        sheet.cells().forEach((address, cell) -> {
            Position at = address.in(index);
            if (cell instanceof Stored.Numeric number) {
                builder.store(at, Value.of(number.value()));
            } else if (cell instanceof Stored.Text text) {
                builder.store(at, new Value.Text(text.text()));
            } else if (cell instanceof Stored.Failure failure) {
                builder.store(at, Value.Failure.named(failure.text()));
            } else {
                builder.store(at, new Value.Skipped(at, "has no stored number or text"));
            }
        });
    }

    /** The numbers in these cells, typed or calculated, row by row; NaN where there is none. */
    public double[] numbers(Sheet sheet, Area cells) {
        int columns = cells.last().column() - cells.first().column() + 1;
        double[] numbers =
                new double[columns * (cells.last().row() - cells.first().row() + 1)];
        Arrays.setAll(numbers, i -> number(sheet, cells.first().plus(i / columns, i % columns)));
        return numbers;
    }

    private double number(Sheet sheet, Address address) {
        Sheet.Cell cell = sheet.cells().get(address);
        if (cell != null && cell.content() instanceof Content.Numeric number) {
            return number.value();
        }
        return cell != null
                        && cell.content() instanceof Content.Formula
                        && at(sheet, address).orElse(Value.EMPTY) instanceof Value.Numeric result
                ? result.value()
                : Double.NaN;
    }

    /** The result of the formula in a cell; nothing if it is skipped, and left for the spreadsheet program. */
    public Optional<Value> at(Sheet sheet, Address address) {
        return model.map(Background::join)
                .map(cells -> cells.calculated().value(address.in(cells.indexOf(sheet.name()))))
                .filter(value -> !(value instanceof Value.Skipped));
    }
}
