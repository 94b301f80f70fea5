package genehull;

import static org.assertj.core.api.Assertions.assertThat;

import genehull.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder with its own Java that tools/bundle makes of the release. */
class BundleIT {
    @TempDir
    static Path folder;

    private static Unpacked release;

    @BeforeAll
    static void unpack() throws IOException {
        release = Unpacked.into(folder);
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
        assertThat(release.shell(
                                script,
                                Map.of(
                                        "BUNDLE",
                                        Path.of("tools/bundle").toAbsolutePath().toString()))
                        .output())
                .contains("Wrote bundled.xlsx", "Wrote bundled.png", "Wrote bundled.pdf", "The studio has stopped.");
        assertThat(folder.resolve("page.html")).content().contains("Start a boat");
        assertThat(folder.resolve("examples.json")).content().contains("dayboat");
    }
}
