package genehull.hydrostatics;

/** The sea that the original assumes. */
public final class Water {
    /** In kg/m³. */
    public static final double DENSITY = 1025;

    /** In m/s². */
    public static final double GRAVITY = 9.81;

    private Water() {}
}
