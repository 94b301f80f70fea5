package genehull.analysis;

import genehull.boat.Block;
import genehull.boat.Boat;
import genehull.boat.Rules;
import genehull.boat.Version;
import genehull.boat.Warning;
import genehull.hull.Convexity;
import genehull.text.Numbers;
import genehull.vessel.Vessel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Tells what is unusual in a valid boat, what was left out, and which results rest on an inferred formula. */
final class Warnings {
    private final Boat boat;
    private final List<Warning> found = new ArrayList<>();

    private Warnings(Boat boat) {
        this.boat = boat;
    }

    static List<Warning> upright(Results results) {
        Warnings warnings = new Warnings(results.boat());
        warnings.found.addAll(Rules.unusual(results.boat()));
        if (results.boat().has("cPe1Mid") && results.convexity() < Convexity.HOLLOW) {
            warnings.add(
                    Warning.Kind.UNUSUAL,
                    "cPe1Fore",
                    "A section is hollow near its top (convexity check " + Numbers.fixed(results.convexity(), 2)
                            + "°). If that is not meant, lower C PE1 or raise PE1.");
        }
        warnings.addLeftOut();
        warnings.addInferred(results.vessel());
        return List.copyOf(warnings.found);
    }

    static List<Warning> stability(Results results) {
        Warnings warnings = new Warnings(results.boat());
        Stability boat = results.loaded();
        if (!(boat.lightShip().mass() > 0)) {
            warnings.add(Warning.Kind.LEFT_OUT, "", "The masses add up to nothing or less, so stability is left out.");
        } else if (results.stability().isEmpty()) {
            warnings.add(
                    Warning.Kind.LEFT_OUT,
                    "",
                    "The boat is too heavy to float: it weighs "
                            + Numbers.fixed(boat.centred().mass(), 0) + " kg, and displaces only "
                            + Numbers.fixed(boat.sinkingMass(), 0)
                            + " kg when wholly under water. Stability is left out.");
        } else {
            TreeSet<Double> unsolved = new TreeSet<>(boat.curve().unsolved());
            unsolved.addAll(boat.windwardCurve().unsolved());
            boat.workbookHeel().filter(heel -> boat.curve().at(heel).isEmpty()).ifPresent(unsolved::add);
            if (!unsolved.isEmpty()) {
                warnings.add(
                        Warning.Kind.LEFT_OUT,
                        "",
                        "No stable trim was found at a heel of "
                                + unsolved.stream()
                                        .map(angle -> Numbers.brief(angle) + "°")
                                        .collect(Collectors.joining(", "))
                                + ": the boat would stand on end. Those angles, and the figures that need them, are left out.");
            }
        }
        return List.copyOf(warnings.found);
    }

    private void addLeftOut() {
        if (boat.keel().isEmpty()) {
            add(
                    Warning.Kind.LEFT_OUT,
                    "",
                    "No " + (boat.version().isCatamaran() ? "daggerboard" : "keel")
                            + " is in use: the totals are without one, and there is no lead.");
        }
        if (boat.rudder().isEmpty()) {
            add(Warning.Kind.LEFT_OUT, "", "No rudder is in use: the totals and the masses are without one.");
        }
        if (!boat.version().isCatamaran() && boat.rudder().isPresent() && !boat.has("rudder.count")) {
            add(Warning.Kind.LEFT_OUT, "rudder.count", "There is no Nb of rudders: it is taken as 1.");
        }
        if (!boat.version().isCatamaran() && !boat.has("kRoof")) {
            add(Warning.Kind.LEFT_OUT, "kRoof", "There is no Kroof: the roof is left out.");
        }
        if (boat.version() == Version.SAILBOAT_3_0
                && boat.get("chineType") != 0
                && !(boat.has("bRatioFore") && boat.has("bRatioAft"))) {
            add(
                    Warning.Kind.LEFT_OUT,
                    "bRatioFore",
                    "A Bratio is missing: it is taken as 1, the vertical topside of Sailboat 3.0's paper.");
        }
        if (boat.hasAny(Block.LOAD) && !boat.has("load.mass")) {
            add(Warning.Kind.LEFT_OUT, "load.mass", "The load has no mass: stability is that of the light boat.");
        }
        if (boat.getOr("load.mass", 0) > 0 && !boat.has("load.y")) {
            add(
                    Warning.Kind.LEFT_OUT,
                    "load.y",
                    "The crew to windward has no Yg: it is taken to sit on the centre line.");
        }
        if (boat.getOr("load.mass", 0) > 0 && boat.has("load.y") && !boat.has("load.zWindward")) {
            add(
                    Warning.Kind.LEFT_OUT,
                    "load.zWindward",
                    "The crew to windward has no Zg: it is taken to sit as high as at the centre.");
        }
        if (boat.has("heel") && !(boat.has("height") && boat.has("trim"))) {
            add(Warning.Kind.LEFT_OUT, "heel", "Height or Trim is blank: in the figures \"as typed\" it is 0.");
        }
        if (!boat.hasAny(Block.SAILPLAN)) {
            add(Warning.Kind.LEFT_OUT, "", "There is no sailplan: its results are left out.");
        }
        if (!boat.hasAny(Block.MASS)) {
            add(
                    Warning.Kind.LEFT_OUT,
                    "",
                    "There are no masses: for stability the boat weighs its displacement at H0, with G over its centre at z = 0"
                            + (boat.getOr("load.mass", 0) > 0 ? ", and the load is added to that." : "."));
        }
    }

    private void addInferred(Vessel vessel) {
        boolean chine = vessel.hull().hasChine();
        inferred(
                boat.version() == Version.SAILBOAT_3_5,
                "alfa",
                "the sheer in plan of Sailboat 3.5 is taken to be that of 3.4");
        inferred(boat.get("chineType") == 2, "chineType", "the line of a type 2 chine");
        inferred(
                chine && (boat.getOr("bRatioFore", 1) != 1 || boat.getOr("bRatioAft", 1) != 1),
                "bRatioFore",
                "a topside with a Bratio other than 1");
        inferred(!vessel.hull().transom().isInverted(), "xTabAr", "a classic transom");
        inferred(
                boat.version() != Version.SAILBOAT_3_0 && boat.getOr("kBrion", 0) != 0 && boat.get("xTc") < 50,
                "kBrion",
                "Kbrion is taken to have no effect aft of C5");
        boat.keel()
                .filter(keel -> keel != Block.DAGGERBOARD)
                .ifPresent(keel -> inferred(
                        true,
                        keel.key("type"),
                        keel == Block.KEEL_L
                                ? "the keel's volume, mass and areas, and the chord where its bulb begins"
                                : "the keel's shape, volume, mass and areas"));
        inferred(
                boat.rudder().equals(Optional.of(Block.RUDDER_SKEG)),
                Block.RUDDER_SKEG.key("type"),
                "the shape of a rudder with skeg");
        inferred(
                !boat.version().isCatamaran() && (boat.hasAny(Block.SAILPLAN) || boat.hasAny(Block.MASS)),
                "",
                "a sailboat's sailplan and masses follow the catamaran's rules");
    }

    private void inferred(boolean applies, String key, String what) {
        if (applies) {
            add(Warning.Kind.INFERRED, key, "Inferred, as the original's formula is not public: " + what + ".");
        }
    }

    private void add(Warning.Kind kind, String key, String message) {
        found.add(new Warning(kind, key, message));
    }
}
