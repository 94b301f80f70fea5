package genehull.geometry;

/** {@code a·x² + b·x + c}. */
public record Parabola(double a, double b, double c) implements Curve {
    public static Parabola through(double x0, double y0, double x1, double y1, double x2, double y2) {
        double slope = (y1 - y0) / (x1 - x0);
        double a = ((y2 - y1) / (x2 - x1) - slope) / (x2 - x0);
        double b = slope - a * (x0 + x1);
        return new Parabola(a, b, y1 - (a * x1 + b) * x1);
    }

    @Override
    public double at(double x) {
        return (a * x + b) * x + c;
    }
}
