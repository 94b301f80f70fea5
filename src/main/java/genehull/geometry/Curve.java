package genehull.geometry;

/** A value that varies along x. */
@FunctionalInterface
public interface Curve {
    double at(double x);
}
