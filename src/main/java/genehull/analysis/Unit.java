package genehull.analysis;

/** The unit of a figure in JSON, and how a sheet shows it. */
public enum Unit {
    METRE("m", 1, "ft", 1 / 0.3048),
    /** In metres, but shown in cm. */
    SMALL_LENGTH("cm", 100, "in", 1 / 0.0254),
    SQUARE_METRE("m²", 1, "ft²", 1 / (0.3048 * 0.3048)),
    CUBIC_METRE("m³", 1, "ft³", 1 / (0.3048 * 0.3048 * 0.3048)),
    KILOGRAM("kg", 1, "lbs", 1 / 0.45359237),
    KILOGRAM_PER_CM("kg/cm", 1, "lbs/in", 2.54 / 0.45359237),
    KILONEWTON_METRE("kN·m", 1, "lbf·ft", 1000 / (0.45359237 * 9.80665 * 0.3048)),
    /** A fraction, shown in %. */
    PERCENT("%", 100, "", 0),
    /** A fraction of the waterline's length, shown in %. */
    PERCENT_LWL("% Lwl", 100, "", 0),
    DEGREE("°", 1, "", 0),
    METRE_DEGREE("m·°", 1, "", 0),
    KNOT("knots", 1, "", 0),
    NONE("", 1, "", 0);

    private final String symbol;
    private final double shownFactor;
    private final String imperialSymbol;
    private final double imperialFactor;

    Unit(String symbol, double shownFactor, String imperialSymbol, double imperialFactor) {
        this.symbol = symbol;
        this.shownFactor = shownFactor;
        this.imperialSymbol = imperialSymbol;
        this.imperialFactor = imperialFactor;
    }

    /** The symbol that goes with {@link #shown}. */
    public String symbol() {
        return symbol;
    }

    public double shown(double value) {
        return value * shownFactor;
    }

    /** Empty where there is no imperial unit. */
    public String imperialSymbol() {
        return imperialSymbol;
    }

    public double imperial(double value) {
        return value * imperialFactor;
    }
}
