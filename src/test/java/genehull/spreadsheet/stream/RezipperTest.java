package genehull.spreadsheet.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is put together from old and new blocks is read back by the JDK's own inflater. */
class RezipperTest {
    private static String rows(Random random, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append("<row r=\"" + i + "\"><v>" + random.nextLong() + "</v>"
                    + "<c/>".repeat(random.nextInt(50) == 0 ? 200 : 1) + "</row>");
        }
        return text.toString();
    }

    /** Flushing makes many blocks, and short ones have the fixed code. Level 0 stores them. */
    private static byte[] deflated(byte[] bytes, int level, Random random) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream zip = new DeflaterOutputStream(out, new Deflater(level, true), true)) {
            for (int from = 0; from < bytes.length; ) {
                int length = Math.min(bytes.length - from, 1 + random.nextInt(random.nextBoolean() ? 30 : 400_000));
                zip.write(bytes, from, length);
                zip.flush();
                from += length;
            }
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6, 9})
    void anySeededEditsReadBack(int level) throws IOException {
        Random random = new Random(level);
        byte[] original = rows(random, 60_000).getBytes(StandardCharsets.UTF_8);
        byte[] deflated = deflated(original, level, random);
        assertThat(starts(deflated)).hasSizeGreaterThan(20);
        for (int round = 0; round < 12; round++) {
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            ZipEntry entry = new ZipEntry("part");
            byte[] made;
            try (Rezipper zip = new Rezipper(new DeflateBlocks(new ByteArrayInputStream(deflated), 1))) {
                for (int at = 0; at < original.length; ) {
                    int length = Math.min(original.length - at, random.nextInt(100_000));
                    int choice = random.nextInt(4 + 4 * round);
                    if (choice == 0) {
                        zip.write(original, 0, length % 100);
                        expected.write(original, 0, length % 100);
                    } else if (choice > 1) {
                        zip.copy(at, original, at, length);
                        expected.write(original, at, length);
                    }
                    at += choice == 0 ? 0 : length;
                }
                made = zip.finish(entry, new ByteArrayInputStream(deflated)).readAllBytes();
            }
            CRC32 checksum = new CRC32();
            checksum.update(expected.toByteArray());
            assertThat(Arrays.mismatch(
                            new InflaterInputStream(new ByteArrayInputStream(made), new Inflater(true)).readAllBytes(),
                            expected.toByteArray()))
                    .isEqualTo(-1);
            assertThat(List.of(entry.getCrc(), entry.getSize(), entry.getCompressedSize()))
                    .containsExactly(checksum.getValue(), (long) expected.size(), (long) made.length);
        }
    }

    @Test
    void findsNoBlockPastTheEndOfAStreamThatIsCutOrIsNoise() throws IOException {
        Random random = new Random(1);
        byte[] deflated = deflated(rows(random, 5000).getBytes(StandardCharsets.UTF_8), 6, random);
        List<DeflateBlocks.Start> all = starts(deflated);
        for (int round = 0; round < 100; round++) {
            byte[] broken = Arrays.copyOf(deflated, random.nextInt(deflated.length - 10));
            assertThat(starts(broken))
                    .isEqualTo(all.stream()
                            .filter(start -> start.bit() <= 8L * broken.length)
                            .toList());
            random.nextBytes(broken);
            assertThat(starts(broken)).allMatch(start -> start.bit() <= 8L * broken.length);
        }
    }

    private static List<DeflateBlocks.Start> starts(byte[] deflated) {
        return Stream.generate(new DeflateBlocks(new ByteArrayInputStream(deflated), 1)::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** The checksum of a copy whose end is not unzipped rests on the declared size. */
    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void refusesAPartWhoseSizeIsNotAsDeclared(int error) throws IOException {
        ByteArrayOutputStream source = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(source)) {
            zip.putNextEntry(new ZipEntry("part"));
            zip.write("<a/>".getBytes(StandardCharsets.UTF_8));
        }
        ByteBuffer file = ByteBuffer.wrap(source.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        int directory = file.getInt(file.limit() - 6);
        file.putInt(directory + 24, "<a/>".length() + error);
        try (Archive archive = Archive.of(file.array())) {
            assertThatThrownBy(() -> archive.read("part", XmlReader::skip))
                    .isInstanceOf(UnusableFile.class)
                    .hasMessageContaining("part");
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, <end/>", "UTF-8, ''", "UTF-16, ''"})
    void editsALargePartOfAPackage(String encoding, String ending) throws IOException {
        String rows = rows(new Random(2), 120_000);
        ByteArrayOutputStream source = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(source)) {
            zip.putNextEntry(new ZipEntry("part"));
            zip.write(("<?xml version=\"1.0\" encoding=\"" + encoding + "\"?><a><b/>" + rows + "</a>")
                    .getBytes(encoding));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ArchiveWriter out = new ArchiveWriter(file);
        out.addLightlyEdited(Archive.of(source.toByteArray()), "part", xml -> {
            xml.nextChild(1);
            xml.remove();
            if (!ending.isEmpty()) {
                while (xml.nextChild(1)) {
                    xml.skip();
                }
                xml.insert(more -> more.raw(ending));
            }
        });
        out.finish();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file.toByteArray()))) {
            zip.getNextEntry();
            assertThat(Arrays.mismatch(
                            zip.readAllBytes(),
                            (XmlWriter.DECLARATION + "<a>" + rows + ending + "</a>").getBytes(StandardCharsets.UTF_8)))
                    .isEqualTo(-1);
        }
    }
}
