package genehull.hydrostatics;

import genehull.geometry.Mesh;
import genehull.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Closed meshes, laid out to be cut by the water many times. Each triangle spans a tetrahedron with the origin, and
 * their signed volumes add up to the solid's. Triangles are kept in small runs with a box and sums of their own, so
 * only the runs at the waterline are looked into.
 */
public final class Body {
    private static final int RUN = 16;

    private final double[] corners;
    private final int triangles;

    /** For each run: the centre of its box, then the box's half sizes. */
    private final double[] boxes;

    private final Cut[] wholeRuns;
    private final double volume;
    private final double reach;

    public Body(List<Mesh> meshes) {
        triangles = meshes.stream().mapToInt(Mesh::triangleCount).sum();
        corners = new double[9 * triangles];
        int next = 0;
        for (Mesh mesh : meshes) {
            for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
                Point corner = mesh.corner(i / 3, i % 3);
                corners[next++] = corner.x();
                corners[next++] = corner.y();
                corners[next++] = corner.z();
            }
        }
        wholeRuns = new Cut[(triangles + RUN - 1) / RUN];
        boxes = new double[6 * wholeRuns.length];
        Arrays.setAll(wholeRuns, this::measureRun);
        volume = Stream.of(wholeRuns).mapToDouble(Cut::closedVolume).sum();
        reach = 2 * Math.sqrt(3) * Arrays.stream(boxes).map(Math::abs).max().orElseThrow();
    }

    private Cut measureRun(int run) {
        int end = 9 * Math.min(triangles, (run + 1) * RUN);
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = 9 * run * RUN + axis; i < end; i += 3) {
                low = corners[i] < low ? corners[i] : low;
                high = corners[i] > high ? corners[i] : high;
            }
            boxes[6 * run + axis] = (low + high) / 2;
            boxes[6 * run + 3 + axis] = (high - low) / 2;
        }
        Cut sums = new Cut();
        for (int i = 9 * run * RUN; i < end; i += 9) {
            sums.addFace(corners, i, i + 3, i + 6);
        }
        return sums;
    }

    /** The whole volume, in cm³. */
    public double volume() {
        return volume;
    }

    /** No point is further than this from the origin. */
    double reach() {
        return reach;
    }

    public Immersion immersion(Attitude attitude) {
        Point up = attitude.up();
        double level = attitude.waterLevel();
        Clipper clipper = new Clipper(attitude);
        for (int run = 0; run < wholeRuns.length; run++) {
            int box = 6 * run;
            double height = up.x() * boxes[box] + up.y() * boxes[box + 1] + up.z() * boxes[box + 2] - level;
            double spread = Math.abs(up.x()) * boxes[box + 3]
                    + Math.abs(up.y()) * boxes[box + 4]
                    + Math.abs(up.z()) * boxes[box + 5]
                    + 1e-9;
            if (height < -spread) {
                clipper.addWhole(wholeRuns[run]);
            } else if (height < spread) {
                for (int t = run * RUN; t < Math.min(triangles, (run + 1) * RUN); t++) {
                    clipper.clip(corners, 9 * t);
                }
            }
        }
        return clipper.immersion();
    }
}
