package genehull.explore;

import genehull.analysis.Results;
import java.util.List;

/**
 * The boat that meets the targets, or the nearest one found.
 *
 * @param obstacles empty if they are met; else each target that was missed, and what stopped the search
 */
public record Solution(Results results, List<Target> targets, List<Variable> variables, List<String> obstacles) {
    public boolean isMet() {
        return obstacles.isEmpty();
    }
}
