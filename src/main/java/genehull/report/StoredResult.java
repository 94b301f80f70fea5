package genehull.report;

import genehull.analysis.Results;
import genehull.io.BadInputException;
import genehull.workbook.Design;
import java.util.Optional;

/** A stored hull with its results, or with why it has none. One bad hull spoils no other. */
public record StoredResult(Design design, Optional<Results> results, String error) {
    public static StoredResult of(Design design) {
        try {
            return new StoredResult(design, Optional.of(design.results()), "");
        } catch (BadInputException e) {
            return new StoredResult(
                    design, Optional.empty(), String.valueOf(e.getMessage()).replace('\n', ' '));
        }
    }
}
