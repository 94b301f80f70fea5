package genehull.boat;

/** A mass in kg, with its centre in metres. */
public record MassItem(String name, double mass, double x, double z) {}
