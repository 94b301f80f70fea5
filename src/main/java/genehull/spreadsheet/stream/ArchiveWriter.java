package genehull.spreadsheet.stream;

import genehull.io.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A zip package being written. The same parts give the same bytes, whatever the day. */
public final class ArchiveWriter {
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 12, 0);

    /** In deflated bytes. What is deflated anew is held in memory, and that could be all of a part. */
    private static final long MOST_REUSED = 24 << 20;

    private static final long FEWEST_REUSED = 1 << 20;

    private final ZipArchiveOutputStream zip;

    public ArchiveWriter(OutputStream out) {
        zip = new ZipArchiveOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** Copies a part as it is, without unzipping it. */
    public void copy(Archive source, String name) throws IOException {
        ZipArchiveEntry entry = source.entry(name);
        try (InputStream raw = source.openRaw(entry)) {
            zip.addRawArchiveEntry(entry, raw);
        }
    }

    public void add(String name, AtomicFile.Body body) throws IOException {
        zip.putArchiveEntry(entry(name));
        body.writeTo(zip);
        zip.closeArchiveEntry();
    }

    public void addXml(String name, Consumer<XmlWriter> root) throws IOException {
        addBehind(name, out -> XmlWriter.document(out, root));
    }

    public void addEdited(XmlParts source, String name, Consumer<XmlEditor> edits) throws IOException {
        addBehind(name, out -> source.edit(name, out, edits));
    }

    private void addBehind(String name, AtomicFile.Body body) throws IOException {
        add(name, out -> {
            try (OutputStream behind = new WriteBehind(out)) {
                body.writeTo(behind);
            }
        });
    }

    /** The same, and quicker, where the edits leave long runs of a large part as they are. */
    public void addLightlyEdited(Archive source, String name, Consumer<XmlEditor> edits) throws IOException {
        ZipArchiveEntry original = source.entry(name);
        long size = original.getCompressedSize();
        if (original.getMethod() != ZipArchiveEntry.DEFLATED || size < FEWEST_REUSED || size > MOST_REUSED) {
            addEdited(source, name, edits);
            return;
        }
        try (InputStream surveyed = source.openRaw(original);
                Rezipper copy = new Rezipper(new DeflateBlocks(surveyed, Rezipper.WINDOW));
                InputStream raw = source.openRaw(original)) {
            try (InputStream in = source.open(name)) {
                XmlEditor xml = new XmlEditor(in, copy);
                edits.accept(xml);
                xml.copyRestUntil(copy::isTakingBlocks);
            }
            if (copy.isTakingBlocks()) {
                try (InputStream again = source.open(name)) {
                    copy.takeRest(original, again);
                }
            }
            ZipArchiveEntry entry = entry(name);
            zip.addRawArchiveEntry(entry, copy.finish(entry, raw));
        }
    }

    public void addUncompressed(String name, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        ZipArchiveEntry entry = entry(name);
        entry.setMethod(ZipArchiveEntry.STORED);
        entry.setSize(bytes.length);
        entry.setCrc(checksum.getValue());
        zip.putArchiveEntry(entry);
        zip.write(bytes);
        zip.closeArchiveEntry();
    }

    public void finish() throws IOException {
        zip.close();
    }

    private static ZipArchiveEntry entry(String name) {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setTime(NO_DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        return entry;
    }
}
