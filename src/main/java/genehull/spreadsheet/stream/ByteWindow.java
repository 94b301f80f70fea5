package genehull.spreadsheet.stream;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A window that slides over a stream. What it leaves behind goes to a copy, unless it is dropped. Offsets count from
 * {@link #start}, and stay good when more is read.
 */
final class ByteWindow {
    static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final byte[] QUOTE = "&quot;".getBytes(StandardCharsets.US_ASCII);
    private static final long EACH_BYTE = 0x0101010101010101L;

    byte[] bytes = new byte[1 << 16];
    int start;
    int end;

    private final InputStream in;
    private OutputStream copy;
    private int copied;
    private boolean dropping;

    /** The offset in the stream of the first of {@link #bytes}. */
    private long passed;

    ByteWindow(InputStream in, OutputStream copy) {
        this.in = in;
        this.copy = copy;
    }

    /** Reads more, and says whether there was any. */
    boolean grow() {
        flush();
        int kept = end - start;
        Limit.TOKEN_BYTES.check(kept);
        byte[] next = kept > bytes.length / 2 ? new byte[2 * bytes.length] : bytes;
        System.arraycopy(bytes, start, next, 0, kept);
        bytes = next;
        passed += start;
        start = 0;
        copied = 0;
        try {
            end = kept + in.readNBytes(bytes, kept, bytes.length - kept);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return end > kept;
    }

    void growOrFail() {
        if (!grow()) {
            throw UnusableFile.damaged("damage.xml_cut");
        }
    }

    byte at(int offset) {
        while (start + offset >= end) {
            growOrFail();
        }
        return bytes[start + offset];
    }

    boolean has(int offset, byte[] expected) {
        for (int i = 0; i < expected.length; i++) {
            if (at(offset + i) != expected[i]) {
                return false;
            }
        }
        return true;
    }

    /** The offset of the next {@code wanted}. */
    int find(byte[] wanted) {
        int offset = 0;
        while (!has(offset, wanted)) {
            offset++;
        }
        return offset;
    }

    /** The offset of the next {@code <}. */
    int findMarkup() {
        int offset = markupFrom(start) - start;
        while (start + offset == end) {
            growOrFail();
            offset = markupFrom(start + offset) - start;
        }
        return offset;
    }

    /** Slides to the next {@code <}. */
    void slideToMarkup() {
        for (start = markupFrom(start); start == end; start = markupFrom(start)) {
            growOrFail();
        }
    }

    /** Or the end of what is read. Most bytes of a workbook pass here, so they are tried eight at a time. */
    private int markupFrom(int from) {
        int i = from;
        for (; i <= end - Long.BYTES; i += Long.BYTES) {
            long zeroAtMarkup = (long) WORDS.get(bytes, i) ^ (EACH_BYTE * '<');
            long found = (zeroAtMarkup - EACH_BYTE) & ~zeroAtMarkup & (EACH_BYTE << 7);
            if (found != 0) {
                return i + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        while (i < end && bytes[i] != '<') {
            i++;
        }
        return i;
    }

    void slideToEnd() {
        do {
            start = end;
        } while (grow());
    }

    String string(int from, int to) {
        return new String(bytes, start + from, to - from, StandardCharsets.UTF_8);
    }

    /**
     * The text that these bytes stand for, in one pass, if they are as plain as most formulas: printable ASCII, with no
     * references but those of {@code <}, {@code >} and {@code "}.
     */
    @Nullable
    String plainText(int from, int to) {
        byte[] b = bytes;
        byte[] text = new byte[to - from];
        int length = 0;
        for (int i = start + from, stop = start + to; i < stop; i++) {
            byte next = b[i];
            if (next == '&') {
                if (i + 3 < stop && b[i + 2] == 't' && b[i + 3] == ';' && (b[i + 1] == 'l' || b[i + 1] == 'g')) {
                    next = (byte) (b[i + 1] == 'l' ? '<' : '>');
                    i += 3;
                } else if (i + QUOTE.length <= stop && has(i - start, QUOTE)) {
                    next = '"';
                    i += QUOTE.length - 1;
                } else {
                    return null;
                }
            } else if (next < ' ') {
                return null;
            }
            text[length++] = next;
        }
        return new String(text, 0, length, StandardCharsets.ISO_8859_1);
    }

    /** From here on, what is passed is left out of the copy, or is copied again. */
    void drop(boolean drop) {
        flush();
        dropping = drop;
    }

    /** From here on, the copy goes to this stream. */
    void divert(OutputStream to) {
        flush();
        copy = to;
    }

    /** Leaves the next {@code count} bytes out of the copy. */
    void omit(int count) {
        flush();
        copied = start + count;
    }

    /** Brings the copy up to {@link #start}. */
    void flush() {
        if (copied < start) {
            try {
                int length = dropping ? 0 : start - copied;
                // A document in another encoding is converted on its way in, so its bytes are not those of the part.
                if (copy instanceof Rezipper zip && !(in instanceof Utf8)) {
                    zip.copy(passed + copied, bytes, copied, length);
                } else {
                    copy.write(bytes, copied, length);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            copied = start;
        }
    }
}
