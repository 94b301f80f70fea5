package genehull.geometry;

import org.jspecify.annotations.Nullable;

/** A point or a vector in space. On a boat: x forward from C0, y across, z up from the waterline H0. */
public record Point(double x, double y, double z) {
    public static final Point ORIGIN = new Point(0, 0, 0);

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor, z * factor);
    }

    public Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The point this share of the way to {@code other}. */
    public Point towards(Point other, double share) {
        return share == 1 ? other : plus(other.minus(this).times(share));
    }

    /** The same point on the other side of the centre plane. */
    public Point mirrored() {
        return new Point(x, 0 - y, z);
    }

    // A record's own equals and hashCode are slow until they are compiled, and a mesh looks up every corner.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point that
                && Double.compare(x, that.x) == 0
                && Double.compare(y, that.y) == 0
                && Double.compare(z, that.z) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(z);
    }
}
