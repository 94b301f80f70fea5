package genehull.geometry;

/** An amount (a volume, an area or a mass) with its first moments about x = 0 and z = 0. */
public record Lump(double size, double momentX, double momentZ) {
    public static final Lump NONE = new Lump(0, 0, 0);

    public static Lump at(double size, double x, double z) {
        return new Lump(size, size * x, size * z);
    }

    /** The x of its centre; not a number if it has no size. */
    public double x() {
        return momentX / size;
    }

    /** The z of its centre; not a number if it has no size. */
    public double z() {
        return momentZ / size;
    }

    public Lump plus(Lump other) {
        return new Lump(size + other.size, momentX + other.momentX, momentZ + other.momentZ);
    }

    /** More or less of it, with the same centre. */
    public Lump times(double factor) {
        return new Lump(size * factor, momentX * factor, momentZ * factor);
    }
}
