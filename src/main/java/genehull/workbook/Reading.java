package genehull.workbook;

import genehull.boat.Boat;
import genehull.boat.Input;
import genehull.boat.Inputs;
import genehull.boat.MassItem;
import genehull.boat.Version;
import genehull.boat.Warning;
import genehull.sheet.Address;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers the inputs of one design as they are found, with where each stands and what is wrong with it. */
final class Reading {
    private final Version version;
    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, String> origins = new HashMap<>();
    private final Map<String, Place> places = new HashMap<>();
    private final Map<String, String> unreadable = new HashMap<>();
    private final List<MassItem> furtherMasses = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** A cell that may hold an input, and the unit that its label names. */
    record Candidate(Address address, String unit) {}

    Reading(Version version) {
        this.version = version;
    }

    Version version() {
        return version;
    }

    Input input(String key) {
        return Inputs.get(version, key);
    }

    /** Takes an input from the cells that could hold it. Where they disagree, it takes none. */
    void take(Grid grid, Input input, List<Candidate> candidates) {
        String key = input.key();
        Map<Place, TypedValue> found = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            grid.sheet()
                    .at(candidate.address)
                    .ifPresent(cell ->
                            found.put(grid.place(candidate.address), TypedValue.of(input, cell, candidate.unit)));
        }
        if (found.isEmpty()) {
            candidates.stream().findFirst().ifPresent(blank -> mark(key, grid.place(blank.address)));
            origins.put(
                    key,
                    candidates.isEmpty()
                            ? grid.name()
                            : grid.place(candidates.get(0).address).toString());
            return;
        }
        Map.Entry<Place, TypedValue> first = found.entrySet().iterator().next();
        TypedValue value = first.getValue();
        if (found.values().stream().map(TypedValue::value).distinct().count() > 1) {
            String cells = found.entrySet().stream()
                    .map(cell -> cell.getKey()
                            + (cell.getValue().isReadable()
                                    ? " (" + input.show(cell.getValue().value()) + ")"
                                    : ""))
                    .collect(Collectors.joining(" or "));
            value = new TypedValue(
                    Double.NaN,
                    input.label() + " could be " + cells + ". Remove or rename the one that is not the input.");
        }
        places.put(key, first.getKey());
        put(key, first.getKey().toString(), value);
    }

    void put(String key, String origin, TypedValue value) {
        origins.put(key, origin);
        values.put(key, value.value());
        if (!value.isReadable()) {
            unreadable.put(key, value.remark());
        } else if (!value.remark().isEmpty()) {
            warnings.add(new Warning(Warning.Kind.READING, key, value.remark()));
        }
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** The inputs read so far. */
    Boat boat() {
        return new Boat(version, values, furtherMasses);
    }

    /** Notes the cell of an input that is not taken from it, so that it can be typed into. */
    void mark(String key, Place place) {
        places.put(key, place);
    }

    void add(MassItem item) {
        furtherMasses.add(item);
    }

    /** A fault that belongs to no one input. */
    void fault(String where, String message) {
        faults.add(where + ": " + message);
    }

    void warn(String message) {
        Warning warning = new Warning(Warning.Kind.READING, "", message);
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    Design design(String name, String file) {
        return new Design(name, boat(), new Provenance(file, origins, places, unreadable, faults, warnings));
    }
}
