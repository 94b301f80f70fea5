package genehull.hull;

import genehull.geometry.Point;

/**
 * The upper edge of the flat transom, in cm. The deck's aft edge does not lie in the transom's plane, so a narrow band
 * joins it to this parabola, which does. On an inverted transom the band is upright wherever the hull leaves room.
 *
 * @param middle its point on the centre plane
 * @param corner the sheer's aft end
 */
public record Knuckle(Point middle, Point corner) {
    /** The share of the room inside the transom's edge that the knuckle may take. */
    private static final double ROOM = 0.6;

    private static final int SAMPLES = 16;

    public static Knuckle of(Hull hull) {
        Transom transom = hull.transom();
        Point corner = hull.deckEdge(1);
        double height = transom.sheerZ() - transom.footZ();
        double underDeckEnd = (transom.sheerX() - transom.deckX()) / (transom.foreX() - transom.aftX());
        double underHollowDeck = 1.5 * (corner.z() - hull.deckEdge(0).z()) / height;
        double drop = Math.max(underDeckEnd, underHollowDeck);
        for (int i = 0; i < SAMPLES; i++) {
            Point edge = hull.transomEdge(hull.sheerLevel() * (double) i / SAMPLES);
            double sag = 1 - Math.pow(edge.y() / corner.y(), 2);
            if (sag > 0) {
                drop = Math.min(drop, ROOM * (corner.z() - edge.z()) / height / sag);
            }
        }
        return new Knuckle(new Point(corner.x(), 0, corner.z()).towards(hull.transomEdge(0), drop), corner);
    }

    /** {@code share} is 0 on the centre line and 1 at the sheer's end, as for {@link Hull#deckEdge}. */
    public Point at(double share) {
        Point rising = middle.towards(corner, share * share);
        return new Point(rising.x(), corner.y() * share, rising.z());
    }
}
