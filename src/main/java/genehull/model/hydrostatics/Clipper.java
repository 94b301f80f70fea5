package genehull.model.hydrostatics;

import genehull.geometry.Point;

/** Keeps the wet part of each triangle, and gathers the waterplane from the edges that the water cuts across them. */
final class Clipper {
    private final Attitude attitude;
    private final Point up;
    private final Point steepness;
    private final Point ahead;
    private final Point across;
    private final double level;
    private final Cut wet = new Cut();

    /** The corners of one triangle's wet part. */
    private final double[] part = new double[12];

    private final double[] heights = new double[3];

    // Green's theorem over the waterline: the area, and its first and second moments about the origin.
    private double area;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumYy;
    private double sumXy;

    Clipper(Attitude attitude) {
        this.attitude = attitude;
        up = attitude.up();
        steepness = new Point(Math.abs(up.x()), Math.abs(up.y()), Math.abs(up.z()));
        ahead = attitude.ahead();
        across = attitude.across();
        level = attitude.waterLevel();
    }

    /** -1 if a box, given by its middle and its half size, is under water; 1 if it is above; else 0. */
    int side(double[] boxes, int at) {
        double middle = dot(up, boxes, at) - level;
        double spread = dot(steepness, boxes, at + 3) + 1e-9;
        return middle < -spread ? -1 : middle > spread ? 1 : 0;
    }

    void addWhole(double[] sums, int first, int end) {
        wet.addRun(sums, first, end);
    }

    void clip(double[] corners, int first, double exposure) {
        heights[0] = dot(up, corners, first) - level;
        heights[1] = dot(up, corners, first + 3) - level;
        heights[2] = dot(up, corners, first + 6) - level;
        int wetCorners = (heights[0] < 0 ? 1 : 0) + (heights[1] < 0 ? 1 : 0) + (heights[2] < 0 ? 1 : 0);
        if (wetCorners == 3) {
            wet.addFace(corners, first, first + 3, first + 6, exposure);
        } else if (wetCorners > 0) {
            clipAcross(corners, first, exposure);
        }
    }

    private void clipAcross(double[] corners, int first, double exposure) {
        int size = 0;
        int leaves = 0;
        int enters = 0;
        for (int i = 0; i < 3; i++) {
            int next = i == 2 ? 0 : i + 1;
            int from = first + 3 * i;
            int to = first + 3 * next;
            boolean isWet = heights[i] < 0;
            if (isWet) {
                size = addCorner(size, corners, from, from, 0);
            }
            if (isWet != (heights[next] < 0)) {
                leaves = isWet ? size : leaves;
                enters = isWet ? enters : size;
                size = addCorner(size, corners, from, to, heights[i] / (heights[i] - heights[next]));
            }
        }
        for (int last = 6; last < size; last += 3) {
            wet.addFace(part, 0, last - 3, last, exposure);
        }
        addWaterline(
                dot(ahead, part, enters),
                dot(across, part, enters),
                dot(ahead, part, leaves),
                dot(across, part, leaves));
    }

    /** Puts at {@code size} the point that is this share of the way between two corners, and gives the new size. */
    private int addCorner(int size, double[] corners, int from, int to, double share) {
        part[size] = corners[from] + share * (corners[to] - corners[from]);
        part[size + 1] = corners[from + 1] + share * (corners[to + 1] - corners[from + 1]);
        part[size + 2] = corners[from + 2] + share * (corners[to + 2] - corners[from + 2]);
        return size + 3;
    }

    private static double dot(Point direction, double[] points, int at) {
        return direction.x() * points[at] + direction.y() * points[at + 1] + direction.z() * points[at + 2];
    }

    private void addWaterline(double x0, double y0, double x1, double y1) {
        double cross = x0 * y1 - x1 * y0;
        area += cross / 2;
        sumX += cross * (x0 + x1) / 6;
        sumY += cross * (y0 + y1) / 6;
        sumXx += cross * (x0 * x0 + x0 * x1 + x1 * x1) / 12;
        sumYy += cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12;
        sumXy += cross * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1) / 24;
    }

    /** The waterplane closes the wet faces: it adds a cone with its point at the origin. */
    Immersion immersion() {
        double x = area > 0 ? sumX / area : 0;
        double y = area > 0 ? sumY / area : 0;
        Point planeCentre = ahead.times(x).plus(across.times(y)).plus(up.times(level));
        double cone = area * level / 3;
        double volume = wet.closedVolume() + cone;
        Point centre = wet.moment().plus(planeCentre.times(0.75 * cone)).times(1 / volume);
        return new Immersion(
                volume,
                centre,
                wet.area(),
                new Immersion.Plane(
                        area,
                        attitude.toWater(planeCentre).x(),
                        y,
                        sumXx - sumX * x,
                        sumYy - sumY * y,
                        sumXy - sumX * y));
    }
}
