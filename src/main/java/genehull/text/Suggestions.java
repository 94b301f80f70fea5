package genehull.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name was meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /** "Did you mean a, b or c?", with the closest first. */
    public static String didYouMean(String typed, Collection<String> known) {
        int best = known.stream().mapToInt(name -> distance(typed, name)).min().orElse(0);
        return known.stream()
                .filter(name -> distance(typed, name) == best)
                .limit(3)
                .collect(Collectors.joining(" or ", "Did you mean ", "?"));
    }

    // Someone who types "cp" means "hull.cp", so the last part of a path counts too.
    private static int distance(String typed, String name) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        String whole = name.toLowerCase(Locale.ROOT);
        String last = whole.substring(whole.lastIndexOf('.') + 1);
        LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
        return Math.min(2 * edits.apply(wanted, whole), 2 * edits.apply(wanted, last) + 1);
    }
}
