package genehull.io;

/** The user's file or request cannot be used. The message says where, why and what to do, one fault a line. */
public class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
