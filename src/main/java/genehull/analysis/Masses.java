package genehull.analysis;

import genehull.boat.Block;
import genehull.boat.Boat;
import genehull.boat.Input;
import genehull.boat.MassItem;
import genehull.geometry.Lump;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The mass table of the light boat, in kg and metres. */
public record Masses(List<Row> rows) {
    /**
     * One line of the table.
     *
     * @param name its name in JSON, or empty for a row that the designer added
     * @param basis the area, or the displacement, that its rate applies to
     * @param rateKey the input that gives that rate, or empty
     */
    public record Row(String name, MassItem item, OptionalDouble basis, String rateKey) {
        Lump lump() {
            return Lump.at(item.mass(), item.x(), item.z());
        }
    }

    static Optional<Masses> of(Particulars of) {
        Boat boat = of.boat();
        if (!boat.hasAny(Block.MASS)) {
            return Optional.empty();
        }
        int hulls = of.vessel().hullCount();
        // A catamaran's deck is one hull's, and all that lies between their centre lines.
        double deckArea = of.deck().size() + boat.getOr("bHu", 0) * of.lwl();
        List<Row> rows = new ArrayList<>(List.of(
                byRate(
                        boat,
                        "hull",
                        of.shell().size() * hulls,
                        of.shell().x(),
                        of.shell().z()),
                byRate(boat, "deck", deckArea, of.deck().x(), boat.get("zPM")),
                byRate(boat, "rig", of.displacement(), boat.getOr("mass.rigX", 0), boat.getOr("mass.rigZ", 0)),
                byRate(boat, "cabin", of.displacement(), boat.getOr("mass.cabinX", 0), boat.getOr("mass.cabinZ", 0))));
        if (of.vessel().keel().isPresent()) {
            Lump keels = of.keelMass().times(hulls);
            rows.add(new Row(
                    "keel",
                    new MassItem(hulls == 1 ? "Keel" : "Daggerboards", keels.size(), keels.x(), keels.z()),
                    OptionalDouble.empty(),
                    ""));
        }
        if (of.vessel().rudders().isPresent()) {
            rows.add(byRate(
                    boat,
                    "rudder",
                    of.displacement(),
                    of.rudderVolume().x(),
                    of.rudderVolume().z()));
        }
        boat.furtherMasses().forEach(item -> rows.add(new Row("", item, OptionalDouble.empty(), "")));
        return Optional.of(new Masses(List.copyOf(rows)));
    }

    private static Row byRate(Boat boat, String name, double basis, double x, double z) {
        Input rate = boat.input(Block.MASS.key(name));
        double mass = basis * boat.get(rate.key()) / (rate.unit().equals("%") ? 100 : 1);
        return new Row(name, new MassItem(rate.label(), mass, x, z), OptionalDouble.of(basis), rate.key());
    }

    public Lump lightShip() {
        return rows.stream().map(Row::lump).reduce(Lump.NONE, Lump::plus);
    }

    Optional<Row> row(String name) {
        return rows.stream().filter(row -> row.name().equals(name)).findFirst();
    }
}
