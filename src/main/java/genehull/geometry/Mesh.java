package genehull.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A closed surface of triangles, each anticlockwise as seen from outside.
 *
 * <p>Corners at the same place are one vertex, and triangles that this leaves with no area are dropped.
 */
public final class Mesh {
    private final List<Point> vertices;
    private final int[] corners;

    private Mesh(List<Point> vertices, int[] corners) {
        this.vertices = vertices;
        this.corners = corners;
    }

    public List<Point> vertices() {
        return vertices;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    /** The place in {@link #vertices()} of corner 0, 1 or 2 of a triangle. */
    public int index(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    public Point corner(int triangle, int corner) {
        return vertices.get(index(triangle, corner));
    }

    /** Negative if the triangles face inwards. */
    public double volume() {
        return IntStream.range(0, triangleCount())
                .mapToDouble(t -> corner(t, 0).dot(corner(t, 1).cross(corner(t, 2))) / 6)
                .sum();
    }

    /** This mesh moved or turned; {@code motion} must not mirror it. */
    public Mesh moved(UnaryOperator<Point> motion) {
        return new Mesh(vertices.stream().map(motion).toList(), corners);
    }

    /** The same solid on the other side of the centre plane. */
    public Mesh mirrored() {
        return moved(Point::mirrored).insideOut();
    }

    private Mesh insideOut() {
        int[] reversed = new int[corners.length];
        Arrays.setAll(reversed, i -> corners[corners.length - 1 - i]);
        return new Mesh(vertices, reversed);
    }

    /** Gathers the faces of a solid. They must all turn the same way, but it need not be outwards. */
    public static final class Builder {
        private final Map<Point, Integer> indexes = new HashMap<>();
        private final List<Point> vertices = new ArrayList<>();
        private final IntStream.Builder corners = IntStream.builder();

        /** Joins rows of equal length by quadrilaterals, on this side of the centre plane and on the other. */
        public Builder addBothSides(List<List<Point>> rows) {
            add(rows, false);
            add(rows, true);
            return this;
        }

        /** Adds one triangle of a solid that is already closed. */
        public Builder add(Point a, Point b, Point c) {
            corners.add(indexOf(a)).add(indexOf(b)).add(indexOf(c));
            return this;
        }

        private void add(List<List<Point>> rows, boolean mirror) {
            int[] previous = {};
            for (List<Point> row : rows) {
                int[] current = new int[row.size()];
                Arrays.setAll(current, i -> indexOf(mirror ? row.get(i).mirrored() : row.get(i)));
                for (int i = 1; i < previous.length; i++) {
                    triangle(previous[i - 1], previous[i], current[i], mirror);
                    triangle(previous[i - 1], current[i], current[i - 1], mirror);
                }
                previous = current;
            }
        }

        private int indexOf(Point point) {
            // Adding 0.0 makes -0.0 equal to 0.0.
            return indexes.computeIfAbsent(new Point(point.x() + 0.0, point.y() + 0.0, point.z() + 0.0), vertex -> {
                vertices.add(vertex);
                return vertices.size() - 1;
            });
        }

        private void triangle(int a, int b, int c, boolean reversed) {
            // One that lies in the centre plane would be cancelled by its own mirror image.
            boolean inCentrePlane = vertices.get(a).y() == 0
                    && vertices.get(b).y() == 0
                    && vertices.get(c).y() == 0;
            if (a != b && b != c && a != c && !inCentrePlane) {
                corners.add(a).add(reversed ? c : b).add(reversed ? b : c);
            }
        }

        public Mesh build() {
            Mesh mesh = new Mesh(List.copyOf(vertices), corners.build().toArray());
            return mesh.volume() < 0 ? mesh.insideOut() : mesh;
        }
    }
}
