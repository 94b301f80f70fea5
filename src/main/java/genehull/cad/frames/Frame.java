package genehull.cad.frames;

import genehull.drawing.Arc;
import genehull.drawing.Box;
import genehull.drawing.Cuts;
import genehull.drawing.Xy;
import genehull.geometry.Point;
import genehull.hull.DeckArc;
import genehull.hull.Hull;
import genehull.hull.Section;
import genehull.hull.Transom;
import genehull.io.BadInputException;
import genehull.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The section at one x with its {@link Outline}s, as (y, z) in cm. An inner outline bounds all that is further than its
 * sizes from both hull and deck, so it cannot cross itself at keel, chine or sheer.
 */
public final class Frame {
    /** How far a chord may stray from the section, in cm. */
    private static final double TOLERANCE = 0.002;

    private static final int STEPS_IN_QUARTER_CIRCLE = 48;

    private final double x;
    private final Geometry shell;
    private final Geometry deck;
    private final Geometry whole;
    private final boolean cutByTransom;
    private final Scantlings sizes;

    private Frame(Hull hull, double x, Scantlings sizes) {
        this.x = x;
        this.sizes = sizes;
        Section section = hull.section(x);
        DeckArc arc = hull.deck(x);
        List<Point> side = Cuts.section(section, section.keelZ(), section.sheerZ(), TOLERANCE);
        List<Point> camber = new Arc(0, arc.halfBreadth(), y -> new Point(x, y, arc.height(y))).trace(TOLERANCE);
        camber.set(camber.size() - 1, side.get(side.size() - 1));
        shell = Shapes.line(bothSides(side));
        deck = Shapes.line(bothSides(camber));
        List<Xy> ring = bothSides(camber);
        Collections.reverse(ring);
        ring.addAll(0, bothSides(side));
        Geometry uncut = Shapes.area(ring).buffer(0);

        Transom transom = hull.transom();
        cutByTransom = x < transom.foreX();
        Box box = Box.around(ring.stream()).grown(1);
        Box kept = transom.isInverted()
                ? new Box(box.left(), box.bottom(), box.right(), transom.height(x))
                : new Box(box.left(), transom.height(x), box.right(), box.top());
        whole = cutByTransom ? Shapes.within(uncut, kept) : uncut;
    }

    /**
     * The frame at {@code x} cm.
     *
     * @throws BadInputException with the limit, if x is outside the hull or the sizes leave no opening
     */
    public static Frame at(Hull hull, double x, Scantlings sizes) {
        double aft = hull.transom().aftX();
        double bow = hull.span().bowX();
        if (!(x > aft + TOLERANCE && x < bow - TOLERANCE)) {
            throw new BadInputException("x = " + Numbers.brief(x) + " cm is outside the hull. Give an x between "
                    + Numbers.brief(aft) + " and " + Numbers.brief(bow) + " cm.");
        }
        Frame frame = new Frame(hull, x, sizes);
        frame.requireOpening();
        return frame;
    }

    /** From the sheer at negative y, through the centre line, to the other sheer. */
    private static List<Xy> bothSides(List<Point> half) {
        List<Xy> line = new ArrayList<>();
        half.stream().skip(1).forEach(point -> line.add(0, new Xy(-point.y(), point.z())));
        half.forEach(point -> line.add(new Xy(point.y(), point.z())));
        return line;
    }

    public double x() {
        return x;
    }

    public String title() {
        return "Frame at x = " + Numbers.brief(x) + " cm";
    }

    /** Its sizes, and any caution. */
    String notes() {
        return sizes.describe()
                + (cutByTransom ? ". Cut by the transom's plane, with nothing taken off for the transom" : "");
    }

    /** The closed lines of an outline: one, unless the section is pinched. */
    public List<List<Xy>> rings(Outline outline) {
        return Shapes.lines(shape(outline).getBoundary());
    }

    /** The same on the side of positive y. */
    List<List<Xy>> halves(Outline outline) {
        Box box = bounds().grown(1);
        LineMerger merger = new LineMerger();
        merger.add(Shapes.within(shape(outline).getBoundary(), new Box(0, box.bottom(), box.right(), box.top())));
        List<List<Xy>> halves = new ArrayList<>();
        for (List<Xy> line : Shapes.lines(whole.getFactory().buildGeometry(merger.getMergedLineStrings()))) {
            List<Xy> fromKeel = new ArrayList<>(line);
            if (line.get(0).y() > line.get(line.size() - 1).y()) {
                Collections.reverse(fromKeel);
            }
            halves.add(fromKeel);
        }
        return halves;
    }

    Box bounds() {
        return Box.around(rings(Outline.SKIN_OUTSIDE).stream().flatMap(List::stream));
    }

    private Geometry shape(Outline outline) {
        return switch (outline) {
            case SKIN_OUTSIDE -> whole;
            case FRAME_OUTSIDE -> inside(sizes.hullThickness(), sizes.deckThickness());
            case FRAME_INSIDE ->
                inside(sizes.hullThickness() + sizes.frameHeight(), sizes.deckThickness() + sizes.barHeight());
        };
    }

    private Geometry inside(double fromShell, double fromDeck) {
        return without(without(whole, shell, fromShell), deck, fromDeck);
    }

    private static Geometry without(Geometry area, Geometry line, double distance) {
        BufferParameters exact = new BufferParameters(STEPS_IN_QUARTER_CIRCLE);
        // By default JTS first moves the line by up to 1 % of the distance.
        exact.setSimplifyFactor(0);
        // Anything wider than the section leaves nothing of it, and JTS is slow to find that out.
        double reach = Math.min(distance, line.getLength());
        return OverlayNGRobust.overlay(area, BufferOp.bufferOp(line, reach, exact), OverlayNG.DIFFERENCE);
    }

    private void requireOpening() {
        double hull = sizes.hullThickness();
        double top = sizes.deckThickness();
        double bar = top + sizes.barHeight();
        if (isOpen(hull + sizes.frameHeight(), bar)) {
            return;
        }
        require("hull thickness", hull, size -> isOpen(size, 0));
        require("deck thickness", top, size -> isOpen(hull, size));
        require("deck bar height", sizes.barHeight(), size -> isOpen(hull, top + size));
        require("frame height", sizes.frameHeight(), size -> isOpen(hull + size, bar));
    }

    private boolean isOpen(double fromShell, double fromDeck) {
        return !inside(fromShell, fromDeck).isEmpty();
    }

    private void require(String name, double size, DoublePredicate fits) {
        if (fits.test(size)) {
            return;
        }
        double low = 0;
        double high = Math.min(size, shell.getLength());
        while (high - low > 0.005) {
            double middle = (low + high) / 2;
            if (fits.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        throw new BadInputException("At x = " + Numbers.brief(x) + " cm, a " + name + " of " + Numbers.brief(size)
                + " cm fills the section. The most that fits is " + Numbers.brief(Math.floor(low * 10) / 10) + " cm.");
    }
}
