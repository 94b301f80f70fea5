package genehull.hydrostatics;

import genehull.geometry.Lump;
import genehull.geometry.Point;
import genehull.geometry.Spacing;
import genehull.hull.DeckArc;
import genehull.hull.Hull;
import genehull.hull.Section;
import genehull.hull.Span;
import genehull.hull.Transom;
import genehull.hull.Widest;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The original's way: each section is a polygon, and sections are summed along x by the trapezoid rule. So its areas
 * ignore the hull's slope along x.
 */
public final class SpreadsheetRule implements Method {
    private static final int POLYGON_SIDES = 28;

    private final Hull hull;
    private final List<Section> sections;

    public SpreadsheetRule(Hull hull) {
        this.hull = hull;
        this.sections = stations(hull, hull.transom().foreX(), 20)
                .mapToObj(hull::section)
                .toList();
    }

    /** Car2 at {@code aft}, Car1, C0 to C10 in even steps, Cav1, Cav2 and the bow. */
    private static DoubleStream stations(Hull hull, double aft, int steps) {
        Span span = hull.span();
        return Stream.of(
                        DoubleStream.of(aft, aft / 2),
                        IntStream.rangeClosed(0, steps).mapToDouble(i -> span.station(10.0 * i / steps)),
                        DoubleStream.of(span.overhang(1.0 / 3), span.overhang(2.0 / 3), span.bowX()))
                .flatMapToDouble(part -> part);
    }

    /** The corners from the keel up to {@code top}; none if the section lies above it. */
    private static List<Point> polygon(Section section, double top) {
        if (top <= section.keelZ()) {
            return List.of();
        }
        return IntStream.rangeClosed(0, POLYGON_SIDES)
                .mapToObj(k ->
                        section.atHeight(Spacing.between(section.keelZ(), top, Spacing.triangular(k, POLYGON_SIDES))))
                .toList();
    }

    /** Sums over the sides of a polygon; each side's share is taken at its middle. */
    private static Lump overSides(List<Point> corners, ToDoubleBiFunction<Point, Point> size) {
        Lump sum = Lump.NONE;
        for (int i = 1; i < corners.size(); i++) {
            Point low = corners.get(i - 1);
            Point high = corners.get(i);
            sum = sum.plus(Lump.at(size.applyAsDouble(low, high), low.x(), (low.z() + high.z()) / 2));
        }
        return sum;
    }

    private static Lump area(Section section, double level) {
        return overSides(polygon(section, level), (low, high) -> (low.y() + high.y()) * (high.z() - low.z()));
    }

    private static Lump girth(List<Point> corners) {
        return overSides(corners, (low, high) -> 2 * high.minus(low).length());
    }

    private static Lump wholeGirth(Section section) {
        return girth(polygon(section, section.chineZ())).plus(girth(List.of(section.atLevel(1), section.atLevel(2))));
    }

    private Lump alongHull(Function<Section, Lump> measure) {
        return trapezoids(sections, Section::x, measure);
    }

    private static <T> Lump trapezoids(List<T> stations, ToDoubleFunction<T> x, Function<T, Lump> measure) {
        List<Lump> values = stations.stream().map(measure).toList();
        Lump sum = Lump.NONE;
        for (int i = 1; i < values.size(); i++) {
            sum = sum.plus(values.get(i - 1)
                    .plus(values.get(i))
                    .times((x.applyAsDouble(stations.get(i)) - x.applyAsDouble(stations.get(i - 1))) / 2));
        }
        return sum;
    }

    @Override
    public Lump volume(double level) {
        return alongHull(section -> area(section, level));
    }

    @Override
    public double wettedArea(double level) {
        return alongHull(section -> girth(polygon(section, level))).size();
    }

    @Override
    public double largestSection(double level) {
        return sections.stream()
                .mapToDouble(section -> area(section, level).size())
                .max()
                .orElseThrow();
    }

    @Override
    public Widest waterlineBeam(double level) {
        return Widest.onGrid(x -> hull.section(x).halfBreadth(level), hull.lwl());
    }

    @Override
    public Widest beam() {
        return Widest.onGrid(
                x -> {
                    Section section = hull.section(x);
                    // With tumblehome, a section is widest somewhere in its upper half.
                    return IntStream.rangeClosed(5, 10)
                            .mapToDouble(
                                    tenths -> section.atLevel(tenths / 10.0).y())
                            .reduce(section.sheerY(), Math::max);
                },
                hull.lwl());
    }

    @Override
    public Widest sheerBeam() {
        return Widest.onGrid(x -> hull.deck(x).halfBreadth(), hull.lwl());
    }

    @Override
    public double entrySlope() {
        double lwl = hull.lwl();
        return (hull.section(0.94 * lwl).halfBreadth(0)
                        - hull.section(0.96 * lwl).halfBreadth(0))
                / (0.02 * lwl);
    }

    /** Beside the transom the girth runs out to nothing, which is one more trapezoid. */
    @Override
    public Lump shell() {
        Transom transom = hull.transom();
        return alongHull(SpreadsheetRule::wholeGirth)
                .plus(wholeGirth(sections.get(0)).times((transom.foreX() - transom.aftX()) / 2));
    }

    /** From the sheer's aft end, with the 1 % grid in place of the half stations: that gives the guide's figure. */
    @Override
    public Lump deck() {
        return trapezoids(stations(hull, hull.transom().sheerX(), 100).boxed().toList(), x -> x, this::deckArc);
    }

    private Lump deckArc(double x) {
        DeckArc arc = hull.deck(x);
        return Lump.at(arc.length(), x, arc.meanZ());
    }
}
