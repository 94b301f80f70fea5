package genehull.spreadsheet.stream;

import genehull.spreadsheet.stream.DeflateBlocks.Start;
import genehull.work.Backlog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;

/**
 * Deflates an edited copy of a large part. Where a long run of it is unchanged, the original's deflated blocks are taken
 * as they are, which is several times quicker. A block may refer to the 32 KB before it, so those must be unchanged too.
 */
final class Rezipper extends OutputStream {
    static final int WINDOW = 1 << 15;

    /** A longer block is deflated anew, as it is not known to be unchanged until its end. */
    private static final int MOST_HELD = 2 << 20;

    private final CRC32 checksum = new CRC32();
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    private final byte[] buffer = new byte[1 << 14];
    /** What is added is deflated on the second core, while more is written. */
    private final Backlog added = new Backlog();

    private final DeflateBlocks starts;
    private Optional<Start> next;
    private final List<Piece> pieces = new ArrayList<>();
    private final ByteArrayOutputStream fresh = new ByteArrayOutputStream();

    /** What has come of the block that is being passed, while blocks are taken. */
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();

    private long size;

    /** The original's last block is taken, and the checksum needs this correction. */
    private boolean ended;

    private long correction;

    /** The unchanged run so far, as offsets in the original. */
    private long runStart;

    private long runEnd;

    /** The bits of the original that are being taken; none if {@code firstBit} is -1. */
    private long firstBit = -1;

    private Start end = new Start(0, 0, 0);

    /** Newly deflated bytes, then whole bytes of the original, and then what brings the stream to a whole byte. */
    private record Piece(ByteArrayInputStream fresh, long firstByte, long bytes, ByteArrayInputStream ending) {}

    Rezipper(DeflateBlocks starts) {
        this.starts = starts;
        next = starts.next();
    }

    /** Writes bytes that the original has at {@code offset}. */
    void copy(long offset, byte[] bytes, int from, int length) {
        added.finish();
        if (offset != runEnd) {
            endRun();
            runStart = offset;
            runEnd = offset;
        }
        count(bytes, from, length);
        for (int done = 0; done < length; ) {
            while (next.isPresent() && next.get().unzipped() <= runEnd) {
                pass(next.get());
                next = starts.next();
            }
            int more = (int)
                    Math.min(length - done, next.isEmpty() ? length : next.get().unzipped() - runEnd);
            if (held.size() + more > MOST_HELD) {
                endRun();
            }
            if (firstBit < 0) {
                deflate(bytes, from + done, more, Deflater.NO_FLUSH);
            } else {
                held.write(bytes, from + done, more);
            }
            done += more;
            runEnd += more;
        }
    }

    private void pass(Start start) {
        if (firstBit < 0 && start.unzipped() == runEnd && start.bit() % 8 == 0 && runEnd - runStart >= WINDOW) {
            deflate(new byte[0], 0, 0, Deflater.SYNC_FLUSH);
            deflater.reset();
            firstBit = start.bit();
        }
        end = start;
        held.reset();
    }

    private void endRun() {
        if (firstBit >= 0) {
            // The odd bits, and a stored block with no content: three bits, zeros up to a whole byte, and its length.
            byte odd = (byte) end.bitsBefore();
            addPiece(
                    firstBit,
                    end.bit(),
                    end.bit() % 8 <= 5 ? new byte[] {odd, 0, 0, -1, -1} : new byte[] {odd, 0, 0, 0, -1, -1});
            firstBit = -1;
            deflate(held.toByteArray(), 0, held.size(), Deflater.NO_FLUSH);
            held.reset();
        }
    }

    private void addPiece(long from, long to, byte[] ending) {
        pieces.add(new Piece(
                new ByteArrayInputStream(fresh.toByteArray()),
                from / 8,
                (to - from) / 8,
                new ByteArrayInputStream(ending)));
        fresh.reset();
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        endRun();
        runEnd = -1;
        count(bytes, from, length);
        byte[] own = Arrays.copyOfRange(bytes, from, from + length);
        added.add(length, () -> deflate(own, 0, length, Deflater.NO_FLUSH));
    }

    @Override
    public void write(int one) {
        write(new byte[] {(byte) one}, 0, 1);
    }

    private void count(byte[] bytes, int from, int length) {
        checksum.update(bytes, from, length);
        size += length;
    }

    private void deflate(byte[] bytes, int from, int length, int flush) {
        deflater.setInput(bytes, from, length);
        int count;
        do {
            count = deflater.deflate(buffer, 0, buffer.length, flush);
            fresh.write(buffer, 0, count);
        } while (count == buffer.length || !deflater.needsInput());
    }

    boolean isTakingBlocks() {
        return firstBit >= 0;
    }

    /**
     * Takes all the remaining blocks too, without unzipping them. They add the same to the checksum of the copy as to
     * that of the original, so the two differ as they would if the rest were zeros.
     */
    void takeRest(ZipEntry original, InputStream unzipped) throws IOException {
        CRC32 ofOriginal = new CRC32();
        for (long left = runEnd; left > 0; left -= buffer.length) {
            ofOriginal.update(buffer, 0, unzipped.readNBytes(buffer, 0, (int) Math.min(left, buffer.length)));
        }
        Arrays.fill(buffer, (byte) 0);
        for (long left = original.getSize() - runEnd; left > 0; left -= buffer.length) {
            int length = (int) Math.min(left, buffer.length);
            ofOriginal.update(buffer, 0, length);
            count(buffer, 0, length);
        }
        correction = original.getCrc() ^ ofOriginal.getValue();
        addPiece(firstBit, 8 * original.getCompressedSize(), new byte[0]);
        ended = true;
    }

    /** Ends the part, notes its sizes and its checksum in {@code entry}, and gives its deflated bytes. */
    InputStream finish(ZipEntry entry, InputStream original) {
        added.finish();
        if (!ended) {
            endRun();
            deflater.finish();
            while (!deflater.finished()) {
                deflate(new byte[0], 0, 0, Deflater.NO_FLUSH);
            }
            addPiece(0, 0, new byte[0]);
        }
        entry.setMethod(ZipEntry.DEFLATED);
        entry.setSize(size);
        entry.setCrc(checksum.getValue() ^ correction);
        entry.setCompressedSize(pieces.stream()
                .mapToLong(piece -> piece.fresh.available() + piece.bytes + piece.ending.available())
                .sum());
        List<InputStream> streams = new ArrayList<>();
        long passed = 0;
        for (Piece piece : pieces) {
            streams.add(piece.fresh);
            streams.add(new Stretch(original, Math.max(0, piece.firstByte - passed), piece.bytes));
            streams.add(piece.ending);
            passed = piece.firstByte + piece.bytes;
        }
        return new SequenceInputStream(Collections.enumeration(streams));
    }

    @Override
    public void close() {
        deflater.end();
    }

    /** Some bytes of a stream, after some that are passed over. Closing leaves that stream open. */
    private static final class Stretch extends InputStream {
        private final InputStream original;
        private long toPass;
        private long left;

        Stretch(InputStream original, long toPass, long length) {
            this.original = original;
            this.toPass = toPass;
            left = length;
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            original.skipNBytes(toPass);
            toPass = 0;
            if (left == 0) {
                return -1;
            }
            int count = original.read(into, from, (int) Math.min(length, left));
            if (count < 0) {
                throw new EOFException();
            }
            left -= count;
            return count;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }
    }
}
