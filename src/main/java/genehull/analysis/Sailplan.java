package genehull.analysis;

import genehull.boat.Block;
import genehull.boat.Boat;
import genehull.geometry.Lump;
import java.util.Optional;

/** The fore triangle and the mainsail's triangle, in m² with their centres in metres. */
public record Sailplan(Lump fore, Lump main, double mastTop) {
    /** The fore triangle stands this far above the deck's middle height, in metres. */
    public static final double TACK_HEIGHT = 0.05;

    public static Optional<Sailplan> of(Boat boat) {
        if (!boat.hasAny(Block.SAILPLAN)) {
            return Optional.empty();
        }
        double mast = boat.get("sailplan.xMast");
        double tack = boat.get("zPM") + TACK_HEIGHT;
        double boom = boat.get("sailplan.zBoom");
        double i = boat.get("sailplan.i");
        double j = boat.get("sailplan.j");
        double p = boat.get("sailplan.p");
        double e = boat.get("sailplan.e");
        return Optional.of(new Sailplan(
                Lump.at(i * j / 2, mast + j / 3, tack + i / 3),
                Lump.at(p * e / 2, mast - e / 3, boom + p / 3),
                Math.max(tack + i, boom + p)));
    }

    /** Both triangles, with the centre of effort. */
    public Lump total() {
        return fore.plus(main);
    }
}
