package genehull.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside. Where it is missing the test skips and says so; with CI=true, a missing tool fails it. */
public final class Needs {
    private Needs() {}

    /** A file of the test data beside the checkout, for a test that is marked {@link Outside}. */
    public static Path sharedWorkbook(String name) {
        Path folder = Path.of("..", "shared", "data").toAbsolutePath().normalize();
        if (!Files.isDirectory(folder)) {
            skip("the test data in " + folder);
        }
        that(Files.exists(folder.resolve(name)), "the test workbook " + folder.resolve(name));
        return folder.resolve(name);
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
        skip(what);
    }

    private static void skip(String what) {
        System.err.println("Skipped: needs " + what);
        Assumptions.abort("needs " + what);
    }
}
