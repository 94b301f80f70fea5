package genehull.boat;

import genehull.text.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The worked example of each version, read from {@code examples.txt}. */
public final class Examples {
    private Examples() {}

    public static Boat of(Version version) {
        Map<String, Double> values = new HashMap<>();
        boolean applies = false;
        for (String line : Resources.lines(Examples.class, "examples.txt")) {
            if (line.startsWith("[")) {
                applies = version.isAmong(line.substring(1, line.length() - 1));
            } else if (applies) {
                for (String pair : line.split(" ", -1)) {
                    int equals = pair.indexOf('=');
                    values.put(pair.substring(0, equals), Double.valueOf(pair.substring(equals + 1)));
                }
            }
        }
        return new Boat(version, values, List.of());
    }
}
