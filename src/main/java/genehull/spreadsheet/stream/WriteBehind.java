package genehull.spreadsheet.stream;

import genehull.work.Background;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Writes each full block to a stream on another thread, while the next is filled. Closing leaves that stream open. */
final class WriteBehind extends OutputStream {
    private static final int BLOCK = 1 << 17;

    private final OutputStream target;
    private ByteBuffer current = ByteBuffer.allocate(BLOCK);
    private Optional<Background<ByteBuffer>> writing = Optional.empty();

    WriteBehind(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, current.remaining());
            current.put(bytes, from + done, count);
            done += count;
            if (!current.hasRemaining()) {
                ByteBuffer full = current;
                current = written().orElseGet(() -> ByteBuffer.allocate(BLOCK));
                writing = Optional.of(new Background<>(() -> drain(full)));
            }
        }
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    /** Waits for the block that is being written, and gives it back empty. */
    private Optional<ByteBuffer> written() throws IOException {
        // A failure is thrown once only, as closing cannot add it to itself.
        Optional<Background<ByteBuffer>> awaited = writing;
        writing = Optional.empty();
        try {
            return awaited.map(Background::join);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private ByteBuffer drain(ByteBuffer block) throws IOException {
        target.write(block.array(), block.arrayOffset(), block.position());
        return block.clear();
    }

    @Override
    public void close() throws IOException {
        written();
        drain(current);
    }
}
