package genehull.spreadsheet.stream;

import genehull.work.Background;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Reads the next block of a stream on another thread while this one is parsed. */
final class ReadAhead extends InputStream {
    private static final int BLOCK = 1 << 18;

    private final InputStream source;
    private ByteBuffer current = ByteBuffer.allocate(BLOCK).limit(0);
    private Background<ByteBuffer> next;

    ReadAhead(InputStream source) {
        this.source = source;
        next = fill(source, ByteBuffer.allocate(BLOCK));
    }

    private static Background<ByteBuffer> fill(InputStream source, ByteBuffer block) {
        return new Background<>(
                () -> block.clear().limit(source.readNBytes(block.array(), block.arrayOffset(), BLOCK)));
    }

    @Override
    public int read(byte[] into, int from, int length) {
        if (!current.hasRemaining()) {
            ByteBuffer filled = next.join();
            if (!filled.hasRemaining()) {
                return -1;
            }
            next = fill(source, current);
            current = filled;
        }
        int count = Math.min(length, current.remaining());
        current.get(into, from, count);
        return count;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public void close() throws IOException {
        next.abandon();
        source.close();
    }
}
