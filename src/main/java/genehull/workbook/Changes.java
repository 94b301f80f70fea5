package genehull.workbook;

import genehull.boat.Boat;
import genehull.boat.Input;
import genehull.boat.Inputs;
import genehull.io.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Applies the changes that a user names by key. */
public final class Changes {
    private Changes() {}

    /** {@code value} is a number as it is typed; {@code origin} is what messages call the change. */
    public record Change(String name, String value, String origin) {}

    /**
     * The design with all of them.
     *
     * @throws BadInputException with a line for each that names no input, is no number, or contradicts another
     */
    public static Design apply(Design start, List<Change> changes) {
        Design design = start;
        List<String> faults = new ArrayList<>();
        Map<Input, Change> given = new LinkedHashMap<>();
        Map<Input, Double> values = new HashMap<>();
        for (Change change : typesFirst(start.asRead(), changes)) {
            try {
                Input input = design.asRead().resolve(change.name);
                TypedValue typed = TypedValue.ofCommandLine(input, change.value);
                if (!typed.isReadable()) {
                    throw new BadInputException(typed.remark());
                }
                for (Map.Entry<Input, Change> earlier : given.entrySet()) {
                    if (contradict(
                            earlier.getKey(), values.getOrDefault(earlier.getKey(), 0.0), input, typed.value())) {
                        throw new BadInputException(
                                "it contradicts " + earlier.getValue().origin + ". Give only one of them.");
                    }
                }
                given.put(input, change);
                values.put(input, typed.value());
                design = design.with(input.key(), typed.value(), change.origin);
            } catch (BadInputException e) {
                faults.add(change.origin + ": " + e.getMessage());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(String.join("\n", faults));
        }
        return design;
    }

    /** A short key such as keel.cRoot means the keel that is chosen in the end. */
    private static List<Change> typesFirst(Boat boat, List<Change> changes) {
        return changes.stream()
                .sorted(Comparator.comparing(change -> Inputs.of(boat.version()).stream()
                        .noneMatch(input ->
                                input.is(Input.Trait.TYPE) && input.key().equalsIgnoreCase(change.name))))
                .toList();
    }

    private static boolean contradict(Input one, double first, Input other, double second) {
        return one.equals(other)
                ? first != second
                : first == 1
                        && second == 1
                        && one.choice().isPresent()
                        && one.choice().equals(other.choice());
    }
}
