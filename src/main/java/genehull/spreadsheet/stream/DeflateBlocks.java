package genehull.spreadsheet.stream;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where the blocks of a deflated stream begin (RFC 1951), which Java's inflater does not tell. It unzips nothing. */
final class DeflateBlocks {
    private static final int[] LENGTH_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
    private static final int END_OF_BLOCK = 256;
    private static final int LONGEST_MATCH = 285;
    /** The bits of a length and a distance, each with its extra ones. */
    private static final int LONGEST_PAIR = 15 + 5 + 15 + 13;

    private static final int KEPT = 2 * Long.BYTES;

    private final InputStream in;
    private final int apart;
    private final byte[] buffer = new byte[KEPT + (1 << 16)];
    private int next;
    private int end;
    private long bytesBefore;

    /** The {@link #count} bits that are read and not yet used, the first of them lowest. */
    private long bits;

    private int count;
    private long unzipped;
    private boolean ended;

    /**
     * The start of a block.
     *
     * @param bit its place in the deflated stream
     * @param unzipped how many bytes the blocks before it stand for
     * @param bitsBefore those of its first byte that belong to the block before
     */
    record Start(long bit, long unzipped, int bitsBefore) {}

    /** It gives the starts that are at least {@code apart} unzipped bytes from the last. */
    DeflateBlocks(InputStream deflated, int apart) {
        in = deflated;
        this.apart = apart;
    }

    /** It reads no further than it must. There is none after the last block, or after one that is not sound. */
    Optional<Start> next() {
        try {
            for (long due = unzipped + apart; !ended && unzipped < due; ) {
                boolean isLast = take(1) == 1;
                ended = !passBlock() || isLast;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ended ? Optional.empty() : Optional.of(here());
    }

    private Start here() {
        long bit = 8 * (bytesBefore + next) - count;
        // The buffer begins with the last bytes of the one before, as those may not be used up.
        int first = bit % 8 == 0 ? 0 : buffer[KEPT + (int) (bit / 8 - bytesBefore)];
        return new Start(bit, unzipped, first & ((1 << (bit % 8)) - 1));
    }

    /** Says whether it was sound. */
    private boolean passBlock() throws IOException {
        return switch (take(2)) {
            case 0 -> passStored();
            case 1 ->
                passCoded(
                        table(IntStream.range(0, 288)
                                .map(i -> i < 144 || i >= 280 ? 8 : i < 256 ? 9 : 7)
                                .toArray()),
                        table(IntStream.generate(() -> 5).limit(30).toArray()));
            case 2 -> passDynamic();
            default -> false;
        };
    }

    private boolean passStored() throws IOException {
        take(count % 8);
        int length = take(16);
        if ((length ^ take(16)) != 0xFFFF) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            take(8);
        }
        unzipped += length;
        return count >= 0;
    }

    private boolean passDynamic() throws IOException {
        int literals = 257 + take(5);
        int[] lengths = new int[literals + 1 + take(5)];
        int[] ofLengths = new int[LENGTH_ORDER.length];
        for (int i = 0, given = 4 + take(4); i < given; i++) {
            ofLengths[LENGTH_ORDER[i]] = take(3);
        }
        char[] table = table(ofLengths);
        for (int i = 0; i < lengths.length; ) {
            int symbol = symbol(table);
            int times = symbol < 16 ? 1 : symbol == 16 ? 3 + take(2) : symbol == 17 ? 3 + take(3) : 11 + take(7);
            if (symbol < 0 || i + times > lengths.length || (symbol == 16 && i == 0)) {
                return false;
            }
            Arrays.fill(lengths, i, i + times, symbol < 16 ? symbol : symbol == 16 ? lengths[i - 1] : 0);
            i += times;
        }
        return passCoded(
                table(Arrays.copyOf(lengths, literals)), table(Arrays.copyOfRange(lengths, literals, lengths.length)));
    }

    /** Nearly all the time goes here, so it reads its bits without {@link #symbol} and {@link #take}. */
    private boolean passCoded(char[] literals, char[] distances) throws IOException {
        while (true) {
            if (count < LONGEST_PAIR) {
                fill();
            }
            int entry = literals[(int) bits & (literals.length - 1)];
            int symbol = entry >> 4;
            int used = entry & 15;
            if (symbol > END_OF_BLOCK) {
                int code = symbol - END_OF_BLOCK - 1;
                int extra = code < 8 || symbol == LONGEST_MATCH ? 0 : code / 4 - 1;
                int more = (int) (bits >>> used) & ((1 << extra) - 1);
                unzipped += symbol == LONGEST_MATCH ? 258 : code < 8 ? 3 + code : 3 + ((4 + code % 4) << extra) + more;
                used += extra;
                entry = distances[(int) (bits >>> used) & (distances.length - 1)];
                used += (entry & 15) + (entry >> 4 < 4 ? 0 : (entry >> 5) - 1);
            } else if (symbol < END_OF_BLOCK) {
                unzipped++;
            }
            bits >>>= used;
            count -= used;
            if (entry == 0 || count < 0 || symbol == END_OF_BLOCK) {
                return entry != 0 && count >= 0;
            }
        }
    }

    /** For each run of bits as long as the longest code: 16 times the symbol that it begins with, plus that code's length. */
    private static char[] table(int[] lengths) {
        int longest = 0;
        for (int length : lengths) {
            longest = Math.max(longest, length);
        }
        char[] table = new char[1 << longest];
        int code = 0;
        for (int length = 1; length <= longest; length++, code <<= 1) {
            // The shorter codes are in the first half already, and stand for the same whatever follows them.
            System.arraycopy(table, 0, table, 1 << (length - 1), 1 << (length - 1));
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    table[Integer.reverse(code++) >>> (Integer.SIZE - length)] = (char) (16 * symbol + length);
                }
            }
        }
        return table;
    }

    /** Or -1 for no symbol, and past the end. */
    private int symbol(char[] table) throws IOException {
        if (count < 16) {
            fill();
        }
        int entry = table[(int) bits & (table.length - 1)];
        bits >>>= entry & 15;
        count -= entry & 15;
        return entry == 0 || count < 0 ? -1 : entry >> 4;
    }

    private int take(int wanted) throws IOException {
        if (count < wanted) {
            fill();
        }
        int taken = (int) bits & ((1 << wanted) - 1);
        bits >>>= wanted;
        count -= wanted;
        return taken;
    }

    private void fill() throws IOException {
        if (count >= 0 && next <= end - Long.BYTES) {
            int bytes = (Long.SIZE - 1 - count) / 8;
            bits |= ((long) ByteWindow.WORDS.get(buffer, KEPT + next) & ((1L << (8 * bytes)) - 1)) << count;
            next += bytes;
            count += 8 * bytes;
            return;
        }
        while (count <= Long.SIZE - 8) {
            if (next == end) {
                System.arraycopy(buffer, end, buffer, 0, KEPT);
                bytesBefore += end;
                next = 0;
                end = in.readNBytes(buffer, KEPT, buffer.length - KEPT);
                if (end == 0) {
                    return;
                }
            }
            bits |= (buffer[KEPT + next++] & 0xFFL) << count;
            count += 8;
        }
    }
}
