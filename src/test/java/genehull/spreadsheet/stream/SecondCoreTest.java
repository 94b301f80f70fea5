package genehull.spreadsheet.stream;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

/** A failure on the second core must reach the caller as it is, though the stream is then closed. */
class SecondCoreTest {
    @Test
    void aPartThatIsReadAheadIsRefusedForItsDamage() {
        UnusableFile damage = UnusableFile.damaged("damage.xml_cut");
        InputStream damaged = new InputStream() {
            @Override
            public int read() {
                throw damage;
            }
        };
        assertThatThrownBy(() -> {
                    try (InputStream in = new ReadAhead(damaged)) {
                        in.readAllBytes();
                    }
                })
                .isSameAs(damage);
    }

    @Test
    void aPartThatIsWrittenBehindTellsOfAFullDisk() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThatThrownBy(() -> {
                    try (OutputStream out = new WriteBehind(full)) {
                        out.write(new byte[1 << 22]);
                    }
                })
                .isInstanceOf(IOException.class)
                .hasMessage("No space left on device");
    }
}
