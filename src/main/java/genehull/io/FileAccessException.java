package genehull.io;

/** A file could not be read or written. The message names the file and the cause. */
public final class FileAccessException extends RuntimeException {
    public FileAccessException(String message) {
        super(message);
    }

    public FileAccessException(String message, Throwable cause) {
        super(message, cause);
    }
}
