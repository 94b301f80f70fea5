package genehull.model.hydrostatics;

import genehull.geometry.Mesh;
import genehull.geometry.Point;
import java.util.Arrays;
import java.util.List;

/**
 * Closed meshes, laid out to be cut by the water many times. Each triangle spans a tetrahedron with the origin, and
 * their signed volumes add up to the solid's. Runs of triangles have nested boxes and ready sums, so only the triangles
 * at the waterline are looked at.
 */
public final class Body {
    private static final int RUN = 4;

    private final int triangles;
    private final double[] corners;

    /** Running totals: for each triangle, the {@link Cut} of all before it. That of a run of triangles is then one subtraction. */
    private final double[] sums;

    /** The middle and the half size of each box. They form a tree: box n holds boxes 2n and 2n + 1, and each from {@code leaves} on holds a run of triangles. */
    private final double[] boxes;

    private final int leaves;
    private final double reach;

    /** How many times each triangle counts in the wetted area. */
    private final double[] exposures;

    public Body(List<Mesh> meshes) {

        triangles = meshes.stream().mapToInt(Mesh::triangleCount).sum();
        corners = new double[9 * triangles];
        exposures = new double[triangles];
        int next = 0;
        for (Mesh mesh : meshes) {
            for (int t = 0; t < mesh.triangleCount(); t++) {
                exposures[next / 9] = mesh.exposure(t);
                for (int i = 0; i < 3; i++) {
                    Point corner = mesh.corner(t, i);
                    corners[next++] = corner.x();
                    corners[next++] = corner.y();
                    corners[next++] = corner.z();
                }
            }
        }
        sums = new double[Cut.SIZE * (triangles + 1)];
        Cut running = new Cut();
        for (int t = 0; t < triangles; t++) {
            running.addFace(corners, 9 * t, 9 * t + 3, 9 * t + 6, exposures[t]);
            running.copyTo(sums, t + 1);
        }
        leaves = 2 * Integer.highestOneBit((triangles + RUN - 1) / RUN);
        boxes = new double[12 * leaves];
        enclose(1, 0, RUN * leaves);
        reach = Math.sqrt(3) * Arrays.stream(boxes, 6, 12).map(Math::abs).max().orElseThrow();
        centreBoxes();
    }

    private void centreBoxes() {
        for (int box = 0; box < boxes.length; box += 6) {
            for (int low = box; low < box + 3; low++) {
                double half = (boxes[low + 3] - boxes[low]) / 2;
                boxes[low] += half;
                boxes[low + 3] = half;
            }
        }
    }

    /** Notes the lowest and the highest corner of a box, and of those within it. */
    private void enclose(int box, int first, int count) {
        Arrays.fill(boxes, 6 * box, 6 * box + 3, Double.MAX_VALUE);
        Arrays.fill(boxes, 6 * box + 3, 6 * box + 6, -Double.MAX_VALUE);
        if (box >= leaves) {
            include(box, corners, 9 * first, 9 * Math.min(triangles, first + count));
            return;
        }
        for (int half = 0; half < 2 && first + half * count / 2 < triangles; half++) {
            int inner = 2 * box + half;
            enclose(inner, first + half * count / 2, count / 2);
            include(box, boxes, 6 * inner, 6 * inner + 6);
        }
    }

    private void include(int box, double[] points, int from, int to) {
        for (int axis = 0; axis < 3; axis++) {
            double low = boxes[6 * box + axis];
            double high = boxes[6 * box + 3 + axis];
            for (int i = from + axis; i < to; i += 3) {
                // A short run's compiler calls Math.min, which is several times as slow.
                low = points[i] < low ? points[i] : low;
                high = points[i] > high ? points[i] : high;
            }
            boxes[6 * box + axis] = low;
            boxes[6 * box + 3 + axis] = high;
        }
    }

    /** The whole volume, in cm³. */
    public double volume() {
        Cut all = new Cut();
        all.addRun(sums, 0, triangles);
        return all.closedVolume();
    }

    /** No point is further than this from the origin. */
    double reach() {
        return reach;
    }

    public Immersion immersion(Attitude attitude) {
        Clipper clipper = new Clipper(attitude);
        cut(clipper, 1, 0, RUN * leaves);
        return clipper.immersion();
    }

    private void cut(Clipper clipper, int box, int first, int count) {
        int end = Math.min(triangles, first + count);
        int side = first < end ? clipper.side(boxes, 6 * box) : 1;
        if (side < 0) {
            clipper.addWhole(sums, first, end);
        } else if (side == 0 && box < leaves) {
            cut(clipper, 2 * box, first, count / 2);
            cut(clipper, 2 * box + 1, first + count / 2, count / 2);
        } else if (side == 0) {
            for (int t = first; t < end; t++) {
                clipper.clip(corners, 9 * t, exposures[t]);
            }
        }
    }
}
