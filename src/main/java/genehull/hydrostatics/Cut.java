package genehull.hydrostatics;

import genehull.geometry.Point;

/** Running sums over faces: their area, and the signed tetrahedra that they span with the origin. */
final class Cut {
    private double sixVolumes;
    private double momentX;
    private double momentY;
    private double momentZ;
    private double doubleArea;

    /** Adds the triangle whose corners' coordinates begin at {@code a}, {@code b} and {@code c}. */
    void addFace(double[] p, int a, int b, int c) {
        double ux = p[b] - p[a];
        double uy = p[b + 1] - p[a + 1];
        double uz = p[b + 2] - p[a + 2];
        double vx = p[c] - p[a];
        double vy = p[c + 1] - p[a + 1];
        double vz = p[c + 2] - p[a + 2];
        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        double six = p[a] * nx + p[a + 1] * ny + p[a + 2] * nz;
        sixVolumes += six;
        momentX += six * (p[a] + p[b] + p[c]);
        momentY += six * (p[a + 1] + p[b + 1] + p[c + 1]);
        momentZ += six * (p[a + 2] + p[b + 2] + p[c + 2]);
        doubleArea += Math.sqrt(nx * nx + ny * ny + nz * nz);
    }

    void add(Cut other) {
        sixVolumes += other.sixVolumes;
        momentX += other.momentX;
        momentY += other.momentY;
        momentZ += other.momentZ;
        doubleArea += other.doubleArea;
    }

    /** The volume, once the faces close a solid. */
    double closedVolume() {
        return sixVolumes / 6;
    }

    Point moment() {
        return new Point(momentX, momentY, momentZ).times(1.0 / 24);
    }

    double area() {
        return doubleArea / 2;
    }
}
