package genehull.geometry;

/** Ways to spread points from 0 to 1. */
public final class Spacing {
    private Spacing() {}

    /** {@code T(k)/T(n)}, with {@code T(n) = n(n+1)/2}: the original's spacing, closest at 0. */
    public static double triangular(int k, int n) {
        return k * (k + 1.0) / (n * (n + 1.0));
    }

    /** Maps an even {@code s} to points that crowd at 0 and at 1, like {@code s^power} at each. */
    public static double crowded(double s, double power) {
        double near = Math.pow(s, power);
        return near / (near + Math.pow(1 - s, power));
    }

    /** The value this share of the way from one to the other; exactly {@code to} at 1. */
    public static double between(double from, double to, double share) {
        return share == 1 ? to : from + (to - from) * share;
    }
}
