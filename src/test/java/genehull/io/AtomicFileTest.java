package genehull.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void givesANewFileOrdinaryPermissions() throws IOException {
        Path ordinary = Files.createFile(folder.resolve("ordinary"));
        Path file = folder.resolve("new");
        AtomicFile.write(file, out -> {
            out.write('a');
            out.close();
        });
        assertThat(file).hasContent("a");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(Files.getPosixFilePermissions(ordinary));
    }

    @Test
    void replacesTheTargetOfALinkAndKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
        AtomicFile.write(link, out -> out.write('a'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("a");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(FileAccessException.class)
                .hasMessageContaining(file + ": the disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    @Test
    void namesAFolderThatIsMissingOrInTheWay() {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("no/file"), out -> {}))
                .isInstanceOf(FileAccessException.class)
                .hasMessageContaining("does not exist");
        assertThatThrownBy(() -> AtomicFile.write(folder, out -> {}))
                .isInstanceOf(FileAccessException.class)
                .hasMessageContaining("it is a folder");
    }

    @Test
    void aRenameThatIsDeniedIsTriedAgainAndThenSaysToCloseTheFile(@TempDir Path place) throws IOException {
        Path held = Files.writeString(place.resolve("lines.pdf"), "");
        AtomicInteger tries = new AtomicInteger();
        AtomicFile.rename(held, () -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException(held.toString());
            }
        });
        assertThat(tries).hasValue(3);
        assertThatThrownBy(() -> AtomicFile.rename(held, () -> {
                    throw new AccessDeniedException(held.toString());
                }))
                .hasMessageContaining("Close it");
    }
}
