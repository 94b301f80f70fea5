package genehull.spreadsheet.stream;

import genehull.problem.Problem;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip package to read. Names are matched whatever their case, as Excel does. */
public final class Archive implements XmlParts, Closeable {
    private static final long WORTH_A_THREAD = 2 << 20;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();

    private Archive(ZipFile zip) {
        this.zip = zip;
        long size = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entry.getGeneralPurposeBit().usesEncryption()) {
                throw UnusableFile.encrypted();
            }
            Limit.UNZIPPED_BYTES.check(entry.getSize());
            size += entry.getSize();
            Limit.UNZIPPED_BYTES.check(size);
            if (entries.put(entry.getName(), entry) != null && !entry.isDirectory()) {
                throw UnusableFile.damaged(Problem.of("damage.part_twice").with("part", entry.getName()));
            }
            spellings.put(key(entry.getName()), entry.getName());
        }
    }

    public static Archive of(Path file) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(file);
        try {
            return of(channel);
        } catch (RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    public static Archive of(byte[] bytes) {
        return of(new SeekableInMemoryByteChannel(bytes));
    }

    private static Archive of(SeekableByteChannel channel) {
        try {
            Limit.DIRECTORY_BYTES.check(ZipDirectory.size(channel));
            return new Archive(ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setIgnoreLocalFileHeader(true)
                    .get());
        } catch (IOException | IllegalArgumentException e) {
            throw UnusableFile.damaged("damage.directory");
        }
    }

    /** In the order of the file. */
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    public boolean has(String name) {
        return spellings.containsKey(key(name));
    }

    /** The name as the package spells it. */
    public String spelling(String name) {
        return entries.containsKey(name) ? name : spellings.getOrDefault(key(name), name);
    }

    @Override
    public InputStream open(String name) {
        ZipArchiveEntry entry = entry(name);
        // Workbooks use no other method, and some of the others need libraries that are not here.
        if (entry.getMethod() != ZipArchiveEntry.STORED && entry.getMethod() != ZipArchiveEntry.DEFLATED) {
            throw unreadable(entry);
        }
        try {
            InputStream in = new Checked(zip.getInputStream(entry), entry);
            return entry.getSize() > WORTH_A_THREAD ? new ReadAhead(in) : in;
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(entry);
        }
    }

    /** The part as it is stored, still compressed. */
    InputStream openRaw(ZipArchiveEntry entry) {
        try {
            return zip.getRawInputStream(entry);
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(entry);
        }
    }

    ZipArchiveEntry entry(String name) {
        ZipArchiveEntry entry = entries.get(spelling(name));
        if (entry == null) {
            throw UnusableFile.damaged(Problem.of("damage.part_missing").with("part", name));
        }
        return entry;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String key(String name) {
        return name.substring(name.startsWith("/") ? 1 : 0).toLowerCase(Locale.ROOT);
    }

    private static UnusableFile unreadable(ZipArchiveEntry entry) {
        return UnusableFile.damaged(Problem.of("damage.part_unzip").with("part", entry.getName()));
    }

    /** Holds a part to the size and the checksum that the package declares. */
    private static final class Checked extends InputStream {
        private final InputStream in;
        private final ZipArchiveEntry entry;
        private final CRC32 checksum = new CRC32();
        private long size;
        private boolean ended;

        Checked(InputStream in, ZipArchiveEntry entry) {
            this.in = in;
            this.entry = entry;
        }

        @Override
        public int read(byte[] into, int from, int length) {
            int count;
            try {
                count = ended ? -1 : in.read(into, from, length);
            } catch (IOException e) {
                throw unreadable(entry);
            }
            ended = count < 0;
            if (!ended) {
                checksum.update(into, from, count);
                size += count;
            }
            if (size > entry.getSize()
                    || (ended && (size < entry.getSize() || checksum.getValue() != entry.getCrc()))) {
                throw unreadable(entry);
            }
            return count;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
