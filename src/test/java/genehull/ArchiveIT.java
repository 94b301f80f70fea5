package genehull;

import static org.assertj.core.api.Assertions.assertThat;

import genehull.testing.Needs;
import genehull.testing.Outside;
import genehull.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive that {@code mvn package} makes, unpacked outside the checkout and used as the README says. */
class ArchiveIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path archive = built("-bin.tar.gz");
        assertThat(Run.of("tar", "xzf", archive.toString(), "-C", folder.toString())
                        .exitCode())
                .isZero();
        home = Files.move(
                folder.resolve(archive.getFileName().toString().replace("-bin.tar.gz", "")),
                folder.resolve("my programs"));
    }

    private static Path built(String ending) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow()
                    .toAbsolutePath();
        }
    }

    /** Through a symbolic link, from another folder. */
    private static Run shell(String script, Map<String, String> environment) throws IOException {
        Path link = folder.resolve("genehull");
        if (!Files.exists(link)) {
            Files.createSymbolicLink(link, folder.relativize(home.resolve("bin/genehull")));
        }
        Path file = Files.writeString(folder.resolve("script.sh"), script);
        ProcessBuilder builder = new ProcessBuilder("sh", "-e", file.toString()).directory(folder.toFile());
        builder.environment().put("GENEHULL_PREPARE", "never");
        builder.environment().putAll(environment);
        Run run = Run.of(builder);
        assertThat(run.exitCode()).as(run.output()).isZero();
        return run;
    }

    @Test
    void runsTheMainJobWithNoLibraryNoiseWhateverTheLocaleAndTheFilesName() throws IOException {
        String script = """
                cp "my programs/reference-ods/catamaran-2.4.ods" "été à bord.ods"
                ./genehull compute "été à bord.ods"
                ./genehull compute "été à bord-results.ods" -o "été.xlsx" --json 2>/dev/null
                """;
        Run posix = shell(script, Map.of("LC_ALL", "POSIX"));
        assertThat(posix.output())
                .startsWith("été à bord: Gene-Hull Catamaran 2.4\n")
                .contains("Wrote été à bord-results.ods\n{");
        for (String language : List.of("fr", "de", "tr")) {
            assertThat(shell(script, Map.of("GENEHULL_OPTS", "-Duser.language=" + language))
                            .output())
                    .isEqualTo(posix.output());
        }
        assertThat(shell("./genehull --version", Map.of()).output()).matches("genehull \\d+\\.\\d+\\.\\d+\n");
    }

    @Outside
    @ParameterizedTest
    @ValueSource(strings = {"ods", "xlsx"})
    void theLargeWorkbookGoesThroughIn256Megabytes(String format) throws IOException {
        Path large = Needs.sharedWorkbook("sailboat-3.4-large." + format);
        assertThat(shell(
                                "./genehull compute '" + large + "'\n./genehull verify sailboat-3.4-large-results."
                                        + format,
                                Map.of("GENEHULL_OPTS", "-Xmx256m"))
                        .output())
                .contains("2483 figures compared", " 0 differ");
    }

    @Test
    void aJavaThatIsTooOldOrAStubIsToldWithExitCode3() throws IOException {
        Path stub = Files.writeString(
                Files.createDirectories(folder.resolve("stub/bin")).resolve("java"), "#!/bin/sh\nexit 1\n");
        assertThat(stub.toFile().setExecutable(true)).isTrue();
        for (String javaHome : List.of("stub", "none")) {
            assertThat(shell(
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
        assertThat(shell(script, Map.of("GENEHULL_PREPARE", "")).output().lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("genehull "));
    }

    /** Its PATH has only what the launcher calls, and a browser that presses Stop. */
    @Test
    void theBundleRunsWithNoJavaInstalled() throws IOException {
        Needs.program("zip");
        Needs.program("curl");
        String script = """
                "$BUNDLE" made "my programs"
                [ "$(du -m made/*.zip | cut -f1)" -lt 80 ]
                unzip -q made/*.zip -d unzipped
                mv unzipped/* "my bundle (1)"
                mkdir path
                for each in sh dirname readlink uname locale ls cksum cut find rm curl; do cp "$(command -v $each)" path; done
                cat >path/xdg-open <<'END'
                #!/bin/sh
                curl -sf "$1" -o page.html && curl -sf "$1api/examples" -o examples.json
                curl -sf -d '{}' "$1api/stop"
                END
                chmod +x path/xdg-open
                unset JAVA_HOME
                PATH=$PWD/path
                if command -v java; then exit 1; fi
                "my bundle (1)/bin/genehull" compute "my programs/reference-ods/sailboat-3.5.ods" -o bundled.xlsx
                "my bundle (1)/bin/genehull" new sailboat bundled.ods
                "my bundle (1)/bin/genehull" draw bundled.xlsx -o bundled.png
                "my bundle (1)/bin/genehull" frames bundled.xlsx --at 400 -o bundled.pdf
                "my bundle (1)/start-genehull"
                """;
        assertThat(shell(
                                script,
                                Map.of(
                                        "BUNDLE",
                                        Path.of("tools/bundle").toAbsolutePath().toString()))
                        .output())
                .contains("Wrote bundled.xlsx", "Wrote bundled.png", "Wrote bundled.pdf", "The studio has stopped.");
        assertThat(folder.resolve("page.html")).content().contains("Start a boat");
        assertThat(folder.resolve("examples.json")).content().contains("dayboat");
    }

    @Test
    void comesWithAWindowsLauncherSourcesAndJavadoc() throws IOException {
        assertThat(home.resolve("bin/genehull.cmd")).content().contains("genehull.cli.Main %USUAL%%*\r\n");
        try (ZipFile sources = new ZipFile(built("-sources.jar").toFile());
                ZipFile javadoc = new ZipFile(built("-javadoc.jar").toFile())) {
            assertThat(sources.getEntry("genehull/GeneHull.java")).isNotNull();
            assertThat(javadoc.getEntry("genehull/GeneHull.html")).isNotNull();
        }
    }

    @Test
    void theReadmesJavaCompilesAndRuns() throws IOException {
        Matcher code = Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("README.md")));
        assertThat(code.find()).isTrue();
        assertThat(code.group(1).lines()).hasSizeLessThanOrEqualTo(10);
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                "import genehull.GeneHull; import java.nio.file.Path; import java.util.*; class Example { public static void main(String[] a) {\n"
                        + code.group(1) + "}}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-cp",
                                home.resolve("lib/genehull.jar").toString(),
                                source.toString()))
                .isZero();
        String output = shell(
                        "cd 'my programs'\n'" + Path.of(System.getProperty("java.home"), "bin", "java")
                                + "' -cp '..:lib/*' Example",
                        Map.of())
                .output();
        assertThat(output.lines()).first().asString().startsWith("2.4");
        assertThat(output).contains("[]");
        assertThat(GeneHull.open(home.resolve("heavier.ods")).version()).isEqualTo("sailboat-3.5");
    }
}
