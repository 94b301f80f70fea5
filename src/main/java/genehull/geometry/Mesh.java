package genehull.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A closed surface of triangles, each anticlockwise as seen from outside.
 *
 * <p>Corners at the same place are one vertex, and triangles that this leaves with no area are dropped.
 */
public final class Mesh {
    private final List<Point> vertices;
    private final int[] corners;

    private final Map<Joint, BitSet> joints;

    /** A face by which a solid meets another, so that no water reaches it. */
    public enum Joint {
        /** It only closes the solid, as a foil's root does. */
        CAP(0),
        /** It lies on the other's skin, and hides as much of that as it has itself. */
        SEAT(-1);

        private final double exposure;

        Joint(double exposure) {
            this.exposure = exposure;
        }
    }

    private Mesh(List<Point> vertices, int[] corners, Map<Joint, BitSet> joints) {
        this.vertices = vertices;
        this.corners = corners;
        this.joints = joints;
    }

    /** This mesh, with the triangles between these points and their mirror images as a joint. */
    public Mesh with(Joint joint, Stream<Point> points) {
        Set<Point> places = points.map(Mesh::onPositiveSide).collect(Collectors.toSet());
        BitSet marked = new BitSet();
        IntStream.range(0, vertices.size())
                .filter(i -> places.contains(onPositiveSide(vertices.get(i))))
                .forEach(marked::set);
        Map<Joint, BitSet> all = new HashMap<>(joints);
        all.put(joint, marked);
        return new Mesh(vertices, corners, all);
    }

    private static Point onPositiveSide(Point point) {
        return new Point(point.x() + 0.0, Math.abs(point.y()), point.z() + 0.0);
    }

    /** How many times a triangle counts in the wetted area: once, unless it is part of a {@link Joint}. */
    public double exposure(int triangle) {
        for (Map.Entry<Joint, BitSet> joint : joints.entrySet()) {
            BitSet marked = joint.getValue();
            if (marked.get(index(triangle, 0)) && marked.get(index(triangle, 1)) && marked.get(index(triangle, 2))) {
                return joint.getKey().exposure;
            }
        }
        return 1;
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
        return new Mesh(vertices.stream().map(motion).toList(), corners, joints);
    }

    /** The same solid on the other side of the centre plane. */
    public Mesh mirrored() {
        return moved(Point::mirrored).insideOut();
    }

    private Mesh insideOut() {
        int[] reversed = new int[corners.length];
        Arrays.setAll(reversed, i -> corners[corners.length - 1 - i]);
        return new Mesh(vertices, reversed, joints);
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
            Mesh mesh = new Mesh(List.copyOf(vertices), corners.build().toArray(), Map.of());
            return mesh.volume() < 0 ? mesh.insideOut() : mesh;
        }
    }
}
