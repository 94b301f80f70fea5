package genehull.geometry;

import java.util.List;

/** A piece of surface, given as rows of points of equal length. */
public final class Patch {
    private Patch() {}

    /** The area of the quadrilaterals between the rows, with its centre. */
    public static Lump area(List<List<Point>> rows) {
        return area(rows, 1);
    }

    /**
     * The area of the smooth surface that the points lie on. The quadrilaterals' error falls as the square of their
     * size, so comparing them with those through every second point removes it. Needs odd counts both ways.
     */
    public static Lump smoothArea(List<List<Point>> rows) {
        return area(rows, 1).times(4.0 / 3).plus(area(rows, 2).times(-1.0 / 3));
    }

    private static Lump area(List<List<Point>> rows, int step) {
        double size = 0;
        double momentX = 0;
        double momentZ = 0;
        for (int row = step; row < rows.size(); row += step) {
            List<Point> before = rows.get(row - step);
            List<Point> after = rows.get(row);
            for (int i = step; i < after.size(); i += step) {
                Point a = before.get(i - step);
                Point b = before.get(i);
                Point c = after.get(i);
                Point d = after.get(i - step);
                double area = c.minus(a).cross(d.minus(b)).length() / 2;
                size += area;
                momentX += area * ((a.x() + b.x() + c.x() + d.x()) / 4);
                momentZ += area * ((a.z() + b.z() + c.z() + d.z()) / 4);
            }
        }
        return new Lump(size, momentX, momentZ);
    }
}
