package genehull;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the release's launcher does before it starts Java. */
class LauncherIT {
    @TempDir
    static Path folder;

    private static Unpacked release;

    @BeforeAll
    static void unpack() throws IOException {
        release = Unpacked.into(folder);
    }

    @Test
    void aJavaThatIsTooOldOrAStubIsToldWithExitCode3() throws IOException {
        Path stub = Files.writeString(
                Files.createDirectories(folder.resolve("stub/bin")).resolve("java"), "#!/bin/sh\nexit 1\n");
        assertThat(stub.toFile().setExecutable(true)).isTrue();
        for (String javaHome : List.of("stub", "none")) {
            assertThat(release.shell(
                                    "./genehull --version || echo $?",
                                    Map.of("JAVA_HOME", folder.resolve(javaHome).toString()))
                            .output())
                    .contains("needs Java 17 or later")
                    .endsWith("3\n");
        }
    }

    /** An empty archive is what release 1 left after a failure. */
    @Test
    void theClassArchiveIsMadeAfterTheFirstAnswerAlsoOverAnEmptyOne() throws IOException {
        String script = """
                cd "my programs"
                mkdir -p cache
                archive=cache/$(ls -lLi "$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java")" "$(pwd -P)/lib/genehull.jar" | cksum | cut -d' ' -f1).jsa
                touch "$archive"
                bin/genehull --version
                [ ! -s "$archive" ]
                while [ -d "$archive.work" ]; do sleep 1; done
                [ -s "$archive" ]
                bin/genehull --version
                """;
        assertThat(release.shell(script, Map.of("GENEHULL_PREPARE", ""))
                        .output()
                        .lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("genehull "));
    }
}
