package genehull.spreadsheet.ods;

import genehull.spreadsheet.cells.Content;
import genehull.spreadsheet.cells.Sheet;
import genehull.work.Background;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** The formulas of our sheets as OpenDocument writes them. They are translated while the user's sheets are copied. */
final class Translations {
    private final Background<IdentityHashMap<Content, String>> all;

    Translations(List<Sheet> sheets) {
        all = new Background<>(() -> translate(sheets));
    }

    private static IdentityHashMap<Content, String> translate(List<Sheet> sheets) {
        IdentityHashMap<Content, String> translated = new IdentityHashMap<>();
        for (Sheet sheet : sheets) {
            for (Sheet.Cell cell : sheet.cells().values()) {
                if (cell.content() instanceof Content.Formula formula) {
                    translated.put(formula, "of:=" + Odf.formula(formula.expression()));
                }
            }
        }
        return translated;
    }

    String of(Content.Formula formula) {
        return Objects.requireNonNull(all.join().get(formula));
    }
}
