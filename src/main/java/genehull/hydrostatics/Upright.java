package genehull.hydrostatics;

import genehull.boat.Boat;
import genehull.geometry.Lazy;
import genehull.geometry.Lump;
import genehull.hull.Widest;
import java.util.function.Supplier;

/** One upright hull at one water level, in metres. Each figure is worked out when it is first asked for. */
public final class Upright {
    private final double draft;
    private final double level;
    private final Lazy<Lump> volume;
    private final Lazy<Double> wettedArea;
    private final Lazy<Double> largestSection;
    private final Lazy<Widest> widest;
    private final Lazy<Waterplane> waterplane;
    private final Supplier<Double> length;

    /** {@code level} is in cm above H0. The original takes its waterplane from a fine grid, so that is converged. */
    public Upright(Boat boat, Method method, Converged converged, double level) {
        this.level = level / 100;
        draft = boat.get("tc") + level / 100;
        volume = new Lazy<>(() -> method.volume(level).inMetres(3));
        wettedArea = new Lazy<>(() -> method.wettedArea(level) / 1e4);
        largestSection = new Lazy<>(() -> method.largestSection(level) / 1e4);
        widest = new Lazy<>(() -> method.waterlineBeam(level));
        waterplane = new Lazy<>(() -> converged.under(level).waterplane());
        length = level == 0 ? () -> boat.get("lwl") : () -> waterplane.get().length() / 100;
    }

    public Lump volume() {
        return volume.get();
    }

    /** The height of the centre of buoyancy above this water level, as the original gives it. */
    public double vcb() {
        return volume().z() - level;
    }

    public double wettedArea() {
        return wettedArea.get();
    }

    public double largestSection() {
        return largestSection.get();
    }

    public double length() {
        return length.get();
    }

    public double bwl() {
        return widest.get().halfBreadth() / 50;
    }

    public double bwlX() {
        return widest.get().x() / 100;
    }

    public double waterplaneArea() {
        return waterplane.get().area() / 1e4;
    }

    public double lcf() {
        return waterplane.get().centreX() / 100;
    }

    /** The prismatic coefficient. */
    public double cp() {
        return volume().size() / (largestSection() * length());
    }

    /** The block coefficient. */
    public double cb() {
        return volume().size() / (length() * bwl() * draft);
    }

    /** The coefficient of the largest section. */
    public double cm() {
        return largestSection() / (bwl() * draft);
    }

    /** The waterplane coefficient. */
    public double cwp() {
        return waterplaneArea() / (length() * bwl());
    }

    /** The transverse metacentric radius. */
    public double bmt() {
        return waterplane.get().transverseInertia() / 1e8 / volume().size();
    }

    /** The longitudinal metacentric radius. */
    public double bml() {
        return waterplane.get().longitudinalInertia() / 1e8 / volume().size();
    }

    /** The mass, in kg, that sinks the hull by 1 cm. */
    public double massPerCm() {
        return waterplaneArea() * Water.DENSITY / 100;
    }
}
