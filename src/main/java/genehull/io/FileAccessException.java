package genehull.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** A file could not be read or written. The message names the file and the cause. */
public final class FileAccessException extends RuntimeException {
    public FileAccessException(String message) {
        super(message);
    }

    public FileAccessException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Puts a failure to read {@code file} in plain words. */
    public static FileAccessException reading(Path file, IOException cause) {
        return new FileAccessException("Cannot read " + file + ": " + plain(cause), cause);
    }

    /** Puts a failure to write {@code file} in plain words. */
    public static FileAccessException writing(Path file, IOException cause) {
        return new FileAccessException("Cannot write " + file + ": " + plain(cause), cause);
    }

    private static String plain(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder. Check the name.";
        }
        if (cause instanceof AccessDeniedException) {
            return "you have no permission. Change the permissions, or use another file or folder.";
        }
        String reason = Objects.requireNonNullElse(
                cause instanceof FileSystemException system ? system.getReason() : cause.getMessage(),
                "the system gave no reason");
        boolean full = Stream.of("no space left", "not enough space", "quota exceeded")
                .anyMatch(reason.toLowerCase(Locale.ROOT)::contains);
        return full ? "the disk is full. Make some room, or write to another disk." : reason + ".";
    }
}
