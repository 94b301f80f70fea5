package genehull.migrate;

import genehull.boat.Inputs;
import genehull.sheet.Content;
import genehull.sheet.Sheet;
import genehull.sheet.Stored;
import genehull.sheet.StoredSheet;
import genehull.workbook.Grid;
import genehull.workbook.Label;
import genehull.workbook.Place;
import genehull.workbook.Project;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what a migration does not carry over. */
final class LeftBehind {
    private static final int NAMED = 8;

    private LeftBehind() {}

    /** {@code written} are the sheets of the new workbook. */
    static String describe(Project project, List<Sheet> written) {
        List<String> kept = new ArrayList<>(project.sheets().names());
        written.stream().filter(sheet -> project.isOurs()).forEach(sheet -> kept.add(sheet.name()));
        List<String> sheets = project.workbook().sheets().stream()
                .map(StoredSheet::name)
                .filter(name -> !kept.contains(name))
                .toList();
        List<String> own = sheets.stream()
                .filter(name -> !name.startsWith(Project.OUR_PREFIX))
                .map(name -> "\"" + name + "\"")
                .toList();
        List<String> lines = new ArrayList<>(List.of("Not carried over:"));
        if (!own.isEmpty()) {
            lines.add((own.size() == 1 ? "the sheet " : "the sheets ") + String.join(", ", own));
        }
        if (own.size() < sheets.size()) {
            lines.add("the Java sheets, which compute writes anew");
        }
        List<String> formulas = formulaInputs(project);
        if (!formulas.isEmpty()) {
            lines.add("the formulas in " + firstOf(formulas) + ", whose values are kept");
        }
        List<String> notes = notes(project, written);
        if (!notes.isEmpty()) {
            lines.add("notes beside the inputs, yours or the original's: " + firstOf(notes));
        }
        lines.add("any other cells, comments, pictures and charts that you added");
        return String.join("\n  - ", lines);
    }

    private static String firstOf(List<String> items) {
        return items.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (items.size() > NAMED ? " and " + (items.size() - NAMED) + " more" : "");
    }

    /** Words that the new workbook does not have, in the rows down to the last input of each sheet. */
    private static List<String> notes(Project project, List<Sheet> written) {
        Set<String> known = written.stream()
                .flatMap(sheet -> sheet.cells().values().stream())
                .flatMap(cell -> cell.content() instanceof Content.Text text
                        ? Stream.of(Label.nameOf(text.text()))
                        : Stream.empty())
                .collect(Collectors.toSet());
        Collection<Place> inputs = project.current().provenance().places().values();
        List<String> notes = new ArrayList<>();
        for (Grid sheet : Stream.of(
                        Optional.of(project.sheets().main()),
                        project.sheets().sailplan(),
                        project.sheets().masses())
                .flatMap(Optional::stream)
                .toList()) {
            int end = sheet.heading("Outputs", "Data sum-up").orElse(Integer.MAX_VALUE);
            for (Label label : sheet.rows(0, end).labels()) {
                boolean besideInput =
                        inputs.contains(sheet.place(label.address().plus(0, 1)))
                                || inputs.contains(sheet.place(label.address()));
                if (label.name().length() > 2 && !known.contains(label.name()) && !besideInput) {
                    String text = sheet.text(label.address()).replaceAll("\\s+", " ");
                    notes.add(sheet.place(label.address()) + " \""
                            + (text.length() > 30 ? text.substring(0, 30) + "…" : text) + "\"");
                }
            }
        }
        return notes;
    }

    private static List<String> formulaInputs(Project project) {
        return Inputs.of(project.version()).stream()
                .map(input -> project.current().provenance().places().get(input.key()))
                .filter(place -> place != null
                        && project.workbook().at(place.sheet(), place.address()).orElse(null)
                                instanceof Stored.Numeric number
                        && number.calculated())
                .map(Place::toString)
                .toList();
    }
}
