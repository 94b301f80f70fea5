package genehull.spreadsheet.stream;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Text that is gathered as UTF-8. One letter outside Latin-1 would make a StringBuilder widen all that it holds. */
final class TextBytes {
    private byte[] bytes = new byte[128];
    private int length;

    int length() {
        return length;
    }

    TextBytes append(char ascii) {
        makeRoom(1);
        bytes[length++] = (byte) ascii;
        return this;
    }

    TextBytes append(String text) {
        return appendIfPlain(text, false) ? this : append(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Fit for an element or an attribute. */
    TextBytes appendEscaped(String text) {
        return appendIfPlain(text, true) ? this : append(XmlText.escaped(text));
    }

    /** Nearly all text is ASCII with nothing to escape. */
    private boolean appendIfPlain(String text, boolean isValue) {
        int count = text.length();
        makeRoom(count);
        byte[] into = bytes;
        int start = length;
        for (int i = 0; i < count; i++) {
            char c = text.charAt(i);
            if (c > '~' || (isValue && XmlText.isMarkup(c))) {
                return false;
            }
            into[start + i] = (byte) c;
        }
        length += count;
        return true;
    }

    private TextBytes append(byte[] more) {
        makeRoom(more.length);
        System.arraycopy(more, 0, bytes, length, more.length);
        length += more.length;
        return this;
    }

    private void makeRoom(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }

    void moveTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }
}
