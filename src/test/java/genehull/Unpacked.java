package genehull;

import static org.assertj.core.api.Assertions.assertThat;

import genehull.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The archive that {@code mvn package} makes, unpacked as "my programs" in a folder outside the checkout. */
record Unpacked(Path home) {
    static Unpacked into(Path folder) throws IOException {
        Path archive = built("-bin.tar.gz");
        assertThat(Run.of("tar", "xzf", archive.toString(), "-C", folder.toString())
                        .exitCode())
                .isZero();
        Path home = Files.move(
                folder.resolve(archive.getFileName().toString().replace("-bin.tar.gz", "")),
                folder.resolve("my programs"));
        Files.createSymbolicLink(folder.resolve("genehull"), folder.relativize(home.resolve("bin/genehull")));
        return new Unpacked(home);
    }

    static Path built(String ending) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow()
                    .toAbsolutePath();
        }
    }

    /** Runs beside the home, where ./genehull is a symbolic link to the launcher. */
    Run shell(String script, Map<String, String> environment) throws IOException {
        Path file = Files.writeString(home.resolveSibling("script.sh"), script);
        ProcessBuilder builder = new ProcessBuilder("sh", "-e", file.toString())
                .directory(file.getParent().toFile());
        builder.environment().put("GENEHULL_PREPARE", "never");
        builder.environment().putAll(environment);
        Run run = Run.of(builder);
        assertThat(run.exitCode()).as(run.output()).isZero();
        return run;
    }
}
