package genehull.verify;

import genehull.offsets.Offsets;
import genehull.sheet.Address;
import genehull.sheet.Stored;
import genehull.workbook.Grid;
import genehull.workbook.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Checks the sheet "Offsets x,y,z", by address within each of its blocks. */
final class OffsetChecks {
    private static final int GAPS_NAMED = 12;

    private OffsetChecks() {}

    static List<Check> in(Grid sheet, Offsets offsets, Tolerances tolerances, Consumer<String> note) {
        Map<Address, Optional<Address>> anchors = new HashMap<>();
        Map<Offsets.Kind, Optional<Tolerance>> byKind = new EnumMap<>(Offsets.Kind.class);
        List<Check> checks = new ArrayList<>();
        List<Address> gaps = new ArrayList<>();
        for (Offsets.Entry entry : offsets.entries()) {
            Optional<Address> anchor = anchors.computeIfAbsent(
                    entry.anchor(),
                    own -> find(
                            sheet,
                            Objects.requireNonNull(offsets.captions().get(own)).text()));
            Optional<Tolerance> tolerance = byKind.computeIfAbsent(entry.kind(), tolerances::of);
            if (anchor.isPresent() && tolerance.isPresent()) {
                Address at = entry.address()
                        .plus(
                                anchor.get().row() - entry.anchor().row(),
                                anchor.get().column() - entry.anchor().column());
                sheet.figureAt(at)
                        .ifPresentOrElse(
                                cell -> checks.add(new Check(
                                        sheet.place(at), entry.name(), cell, entry.value(), tolerance.get(), false)),
                                () -> gaps.add(at));
            }
        }
        if (!gaps.isEmpty() && !checks.isEmpty()) {
            note.accept("On \"" + sheet.name() + "\", " + gaps.size()
                    + " cells are blank or hold words where an offset belongs, and were not compared: "
                    + gaps.stream().limit(GAPS_NAMED).map(Address::toString).collect(Collectors.joining(", "))
                    + (gaps.size() > GAPS_NAMED ? " and others." : "."));
        }
        long numbers = sheet.sheet().cells().values().stream()
                .filter(Stored.Numeric.class::isInstance)
                .count();
        long others = numbers
                - checks.stream()
                        .filter(check -> check.workbookValue().isPresent())
                        .count();
        if (others > 0) {
            note.accept(
                    others + " other numbers on \"" + sheet.name()
                            + "\" were not compared: they belong to parts that are not in use, or to parts whose points the original does not publish.");
        }
        return checks;
    }

    /** The last one, as the sheet begins with a summary of its headings. */
    private static Optional<Address> find(Grid sheet, String heading) {
        return sheet.all(List.of(heading)).stream().map(Label::address).max(Comparator.naturalOrder());
    }
}
