package genehull.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the point of a surface of triangles that is nearest to another, through a tree of boxes. */
public final class Nearest {
    private static final int LEAF = 6;

    private final Node root;

    private record Triangle(Point a, Point b, Point c) {
        Point nearest(Point to) {
            Point normal = b.minus(a).cross(c.minus(a));
            if (isLeftOf(a, b, to, normal) && isLeftOf(b, c, to, normal) && isLeftOf(c, a, to, normal)) {
                return to.minus(normal.times(to.minus(a).dot(normal) / normal.dot(normal)));
            }
            return nearer(to, onSide(a, b, to), nearer(to, onSide(b, c, to), onSide(c, a, to)));
        }

        private static boolean isLeftOf(Point from, Point end, Point point, Point normal) {
            return end.minus(from).cross(point.minus(from)).dot(normal) > 0;
        }

        private static Point onSide(Point from, Point end, Point to) {
            Point side = end.minus(from);
            double along = to.minus(from).dot(side);
            return along <= 0 ? from : from.towards(end, Math.min(1, along / side.dot(side)));
        }
    }

    /** A box with either triangles or two smaller boxes in it. */
    private record Node(Point low, Point high, List<Triangle> triangles, List<Node> halves) {
        double squaredGap(Point to) {
            double x = Math.max(0, Math.max(low.x() - to.x(), to.x() - high.x()));
            double y = Math.max(0, Math.max(low.y() - to.y(), to.y() - high.y()));
            double z = Math.max(0, Math.max(low.z() - to.z(), to.z() - high.z()));
            return x * x + y * y + z * z;
        }
    }

    private Nearest(List<Triangle> triangles) {
        root = node(triangles);
    }

    public static Nearest on(Mesh mesh) {
        return new Nearest(IntStream.range(0, mesh.triangleCount())
                .mapToObj(t -> new Triangle(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2)))
                .toList());
    }

    /** On the quadrilaterals between rows of equal length. */
    public static Nearest on(List<List<Point>> rows) {
        List<Triangle> triangles = new ArrayList<>();
        for (int row = 1; row < rows.size(); row++) {
            List<Point> before = rows.get(row - 1);
            List<Point> after = rows.get(row);
            for (int i = 1; i < after.size(); i++) {
                triangles.add(new Triangle(before.get(i - 1), before.get(i), after.get(i)));
                triangles.add(new Triangle(before.get(i - 1), after.get(i), after.get(i - 1)));
            }
        }
        return new Nearest(triangles);
    }

    private static Node node(List<Triangle> triangles) {
        Point low = triangles.get(0).a;
        Point high = low;
        for (Triangle t : triangles) {
            low = least(least(low, t.a), least(t.b, t.c));
            high = most(most(high, t.a), most(t.b, t.c));
        }
        Point size = high.minus(low);
        Point longest = size.x() >= Math.max(size.y(), size.z())
                ? new Point(1, 0, 0)
                : size.y() >= size.z() ? new Point(0, 1, 0) : new Point(0, 0, 1);
        if (triangles.size() <= LEAF) {
            return new Node(low, high, triangles, List.of());
        }
        List<Triangle> sorted = new ArrayList<>(triangles);
        sorted.sort(Comparator.comparingDouble(t -> t.a.dot(longest) + t.b.dot(longest) + t.c.dot(longest)));
        int half = sorted.size() / 2;
        return new Node(
                low,
                high,
                List.of(),
                List.of(node(sorted.subList(0, half)), node(sorted.subList(half, sorted.size()))));
    }

    private static Point least(Point a, Point b) {
        return new Point(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.min(a.z(), b.z()));
    }

    private static Point most(Point a, Point b) {
        return new Point(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), Math.max(a.z(), b.z()));
    }

    public Point to(Point point) {
        return search(root, point, new Point(Double.POSITIVE_INFINITY, 0, 0));
    }

    public double distance(Point point) {
        return to(point).minus(point).length();
    }

    private static Point search(Node node, Point to, Point soFar) {
        if (node.squaredGap(to) >= squared(soFar, to)) {
            return soFar;
        }
        Point best = soFar;
        if (node.halves.isEmpty()) {
            for (Triangle triangle : node.triangles) {
                best = nearer(to, best, triangle.nearest(to));
            }
            return best;
        }
        int first = node.halves.get(0).squaredGap(to) <= node.halves.get(1).squaredGap(to) ? 0 : 1;
        return search(node.halves.get(1 - first), to, search(node.halves.get(first), to, best));
    }

    private static Point nearer(Point to, Point one, Point other) {
        return squared(other, to) < squared(one, to) ? other : one;
    }

    private static double squared(Point a, Point b) {
        double x = a.x() - b.x();
        double y = a.y() - b.y();
        double z = a.z() - b.z();
        return x * x + y * y + z * z;
    }
}
