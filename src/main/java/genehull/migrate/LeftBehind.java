package genehull.migrate;

import genehull.boat.Inputs;
import genehull.live.LiveWorkbook;
import genehull.sheet.Sheet;
import genehull.sheet.Stored;
import genehull.sheet.StoredSheet;
import genehull.workbook.Place;
import genehull.workbook.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Tells what a migration does not carry over. */
final class LeftBehind {
    private static final int NOTES_NAMED = 8;

    private LeftBehind() {}

    static String describe(Project project) {
        List<String> read = project.sheets().names();
        List<String> rewritten = project.isOurs()
                ? LiveWorkbook.sheets("", project.current().boat(), List.of()).stream()
                        .map(Sheet::name)
                        .toList()
                : List.of();
        List<String> sheets = project.workbook().sheets().stream()
                .map(StoredSheet::name)
                .filter(name -> !read.contains(name) && !rewritten.contains(name))
                .toList();
        List<String> own = sheets.stream()
                .filter(name -> !name.startsWith(Project.OUR_PREFIX))
                .toList();
        List<String> parts = new ArrayList<>();
        if (!own.isEmpty()) {
            parts.add(own.stream()
                    .map(name -> "\"" + name + "\"")
                    .collect(Collectors.joining(", ", own.size() == 1 ? "the sheet " : "the sheets ", "")));
        }
        if (own.size() < sheets.size()) {
            parts.add("the Java sheets, which compute writes anew");
        }
        List<String> formulas = formulaInputs(project);
        if (!formulas.isEmpty()) {
            parts.add("the formulas in " + formulas.stream().limit(NOTES_NAMED).collect(Collectors.joining(", "))
                    + (formulas.size() > NOTES_NAMED ? " and others" : "") + ", whose values are kept");
        }
        parts.add("any notes, comments, pictures and charts of your own on "
                + read.stream().map(name -> "\"" + name + "\"").collect(Collectors.joining(", ")));
        return "Not carried over: " + String.join("; ", parts) + ".";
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
