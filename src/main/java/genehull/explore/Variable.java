package genehull.explore;

import genehull.boat.Boat;
import genehull.boat.Input;
import genehull.boat.Usage;
import genehull.io.BadInputException;
import genehull.text.Numbers;

/** An input that may change, between bounds that may be infinite. */
public record Variable(Input input, double min, double max) {
    public Variable {
        if (input.valid().whole()) {
            throw new BadInputException(input.key()
                    + " is a choice, so it cannot vary by degrees. Try each value with --set, or use sweep.");
        }
        if (min > max) {
            throw new BadInputException("The bounds of " + input.key() + " are the wrong way round: "
                    + Numbers.brief(min) + " is more than " + Numbers.brief(max) + ".");
        }
    }

    public static Variable free(Input input) {
        return new Variable(input, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Refuses an input whose value makes no difference to this boat. */
    static void requireUsed(Boat boat, Input input) {
        if (!boat.has(input.key()) || !new Usage(boat).uses(input)) {
            throw new BadInputException(
                    input.key() + " (" + input.label() + ") is not in use on this boat, so changing it does nothing.");
        }
    }
}
