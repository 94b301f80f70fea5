package genehull.hull;

import genehull.boat.Block;
import genehull.boat.Boat;
import genehull.boat.Fault;
import genehull.boat.Input;
import genehull.boat.Inputs;
import genehull.boat.Usage;
import genehull.geometry.Curve;
import genehull.geometry.Spacing;
import genehull.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Looks along the curves for inputs that are each in range, but together give no hull. */
final class HullChecks {
    private static final int STEPS = 120;

    private final Boat boat;
    private final Hull hull;
    private final Map<String, Fault> faults = new LinkedHashMap<>();

    private HullChecks(Boat boat, Hull hull) {
        this.boat = boat;
        this.hull = hull;
    }

    /** The first fault of each kind, from aft. */
    static List<Fault> faults(Boat boat, Hull hull) {
        HullChecks checks = new HullChecks(boat, hull);
        Span span = hull.span();
        for (int i = 0; i < STEPS; i++) {
            checks.checkAt(Spacing.between(hull.transom().aftX(), span.lwl(), (double) i / STEPS));
        }
        for (int i = 0; i < STEPS / 4; i++) {
            checks.checkAt(span.overhang(4.0 * i / STEPS));
        }
        checks.checkAt(span.overhang(0.999));
        return List.copyOf(checks.faults.values());
    }

    private void checkAt(double x) {
        Section section = hull.section(x);
        String line = hull.hasChine() ? "chine" : "sheer";
        boolean keelExists = check(
                x,
                Double.isFinite(section.keelZ()) && section.keelZ() > -3 * boat.cm("tc"),
                "The keel line breaks off",
                keelKeys(x));
        boolean afloat = x > 0 && x < hull.lwl();
        boolean keelSound = keelExists
                && check(
                        x,
                        afloat ? section.keelZ() < 1e-9 : section.keelZ() > -1e-9,
                        "The keel line crosses the waterline",
                        keelKeys(x));
        // Aft of a classic transom's foot the keel line is cut away, so it may do as it likes.
        boolean hasDepth = keelSound
                && check(
                        x,
                        section.keelZ() < section.chineZ(),
                        "The keel line rises above the " + line,
                        x > hull.lwl() / 2
                                ? keelKeys(x)
                                : List.of(hull.hasChine() ? "zHcAr" : "zLivAr", "zTabAr", "puiQAr"));
        boolean hasBreadth = check(
                x,
                section.chineY() > 0 && section.chineY() < 2 * hull.lwl(),
                "The " + line + " has no sensible breadth",
                List.of("bg", "xBg", "alfa", "puiLivY", "corPuiLiv", "puiCorPui"));
        if (hull.hasChine()) {
            check(
                    x,
                    section.chineZ() < section.sheerZ(),
                    "The chine rises above the sheer",
                    List.of("zHcAr", "zHcAv", "zHcM", "puiHcZ", "zLivM"));
        }
        check(x, section.sheerZ() > 0, "The sheer goes under water", List.of("zLivM", "zLivAr", "zBow"));
        if (hasDepth && hasBreadth) {
            checkShape(section);
            checkDeck(section);
        }
    }

    private void checkShape(Section section) {
        double x = section.x();
        List<String> keys = Inputs.of(boat.version(), Block.SECTIONS).stream()
                .map(Input::key)
                .toList();
        boolean sound = true;
        for (Map.Entry<String, Curve> parameter :
                hull.sectionFamily().parameters().entrySet()) {
            String name = parameter.getKey();
            // The parabola of an E parameter can dip under 0 between three values that are each above it.
            if (name.contains("PE") && !(parameter.getValue().at(x) > 0)) {
                sound = check(
                        x,
                        false,
                        name + " falls to 0",
                        keys.stream()
                                .filter(key -> boat.input(key).label().matches("\\w+ " + name))
                                .toList());
            }
        }
        double halfway = section.shape().at(0.5);
        if (sound) {
            check(x, halfway > 0 && halfway < 10 * section.chineY(), "The section has no shape", keys);
        }
    }

    private void checkDeck(Section section) {
        double x = section.x();
        if (x >= hull.transom().sheerX()) {
            DeckArc deck = hull.deck(x);
            List<String> keys = List.of("zPM", "zPAr", "zLivM", "zLivAr");
            check(x, Math.abs(deck.camber()) <= deck.halfBreadth(), "The deck is more than a half circle", keys);
            check(x, deck.centreZ() > section.keelZ(), "The deck sinks through the keel line", keys);
        }
    }

    private List<String> keelKeys(double x) {
        return x < boat.cm("xTc")
                ? List.of("puiQAr", "xTabAr", "zTabAr", "xTc")
                : List.of("puiQAv", "cet", "kBrion", "xBow", hull.hasChine() ? "zHcAv" : "zBow");
    }

    private boolean check(double x, boolean holds, String what, List<String> keys) {
        if (!holds && !faults.containsKey(what)) {
            Usage usage = new Usage(boat);
            List<String> used = keys.stream()
                    .filter(key -> boat.has(key) && usage.uses(boat.input(key)))
                    .toList();
            String values = used.stream().map(boat::describe).collect(Collectors.joining(", "));
            faults.put(
                    what,
                    new Fault(used.get(0), what + " at x = " + Numbers.fixed(x / 100, 2) + " m, with " + values + "."));
        }
        return holds;
    }
}
