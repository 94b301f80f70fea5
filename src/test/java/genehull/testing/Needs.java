package genehull.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside. Where it is missing the test skips and says so, but fails with CI=true. */
public final class Needs {
    private Needs() {}

    /** A workbook of the test data that lies beside the checkout. */
    public static Path sharedWorkbook(String name) {
        Path file = Path.of("..", "shared", "data", name).toAbsolutePath().normalize();
        that(Files.exists(file), "the test workbook " + file);
        return file;
    }

    /** The first of these programs that is on the PATH. */
    public static Path program(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        that(found.isPresent(), "the program " + names[0]);
        return found.orElseThrow();
    }

    public static void that(boolean present, String what) {
        if (present) {
            return;
        }
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI needs " + what);
        }
        System.err.println("Skipped: needs " + what);
        Assumptions.abort("needs " + what);
    }
}
