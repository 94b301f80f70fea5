package genehull.hydrostatics;

import genehull.geometry.Point;

/** A mass in kg, with its centre of gravity in cm, in the boat's axes. */
public record Load(double mass, Point centre) {
    /** The sea water that it displaces, in cm³. */
    public double volume() {
        return mass / Water.DENSITY * 1e6;
    }

    public Load plus(Load other) {
        double sum = mass + other.mass;
        return new Load(sum, centre.towards(other.centre, other.mass / sum));
    }
}
