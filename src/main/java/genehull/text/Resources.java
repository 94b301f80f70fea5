package genehull.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The tables that are kept as text beside the classes that read them. */
public final class Resources {
    private Resources() {}

    /** The lines of a table, without blank ones and those that begin with #. */
    public static List<String> lines(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The fields of a line, which bars separate. */
    public static List<String> fields(String line) {
        return Stream.of(line.split("\\|", -1)).map(String::strip).toList();
    }
}
