package genehull.spreadsheet.stream;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Writes XML as UTF-8. Attributes are given as name, value, name, value. */
public final class XmlWriter {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private static final int BLOCK = 1 << 15;

    private final OutputStream out;
    private final TextBytes pending = new TextBytes();
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inStartTag;

    public XmlWriter(OutputStream out) {
        this.out = out;
    }

    /** Writes a whole document. */
    public static void document(OutputStream out, Consumer<XmlWriter> root) {
        XmlWriter writer = new XmlWriter(out).raw(DECLARATION);
        root.accept(writer);
        writer.flush();
    }

    public static String markup(Consumer<XmlWriter> elements) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XmlWriter writer = new XmlWriter(bytes);
        elements.accept(writer);
        writer.flush();
        return bytes.toString(StandardCharsets.UTF_8);
    }

    public XmlWriter open(String name, String... attributes) {
        endStartTag();
        pending.append('<').append(name);
        open.push(name);
        inStartTag = true;
        for (int i = 0; i < attributes.length; i += 2) {
            attribute(attributes[i], attributes[i + 1]);
        }
        return this;
    }

    /** Adds to the tag that was just opened. */
    public XmlWriter attribute(String name, String value) {
        pending.append(' ')
                .append(name)
                .append('=')
                .append('"')
                .appendEscaped(value)
                .append('"');
        return this;
    }

    public XmlWriter empty(String name, String... attributes) {
        return open(name, attributes).close();
    }

    /** Writes an element that holds just this text. */
    public XmlWriter element(String name, String text) {
        return open(name).text(text).close();
    }

    public XmlWriter text(String text) {
        endStartTag();
        pending.appendEscaped(text);
        return this;
    }

    /** Adds to the tag that was just opened a value that needs no escaping, such as a number. */
    public XmlWriter plainAttribute(String prefix, String name, String value) {
        pending.append(' ')
                .append(prefix)
                .append(':')
                .append(name)
                .append("=\"")
                .append(value)
                .append('"');
        return this;
    }

    /** Writes what is XML already. */
    public XmlWriter raw(String markup) {
        endStartTag();
        pending.append(markup);
        return this;
    }

    private void endStartTag() {
        if (inStartTag) {
            pending.append('>');
            inStartTag = false;
        }
    }

    /** Ends the innermost open element. */
    public XmlWriter close() {
        String name = open.pop();
        if (inStartTag) {
            pending.append('/').append('>');
            inStartTag = false;
        } else {
            pending.append('<').append('/').append(name).append('>');
        }
        if (pending.length() > BLOCK) {
            flush();
        }
        return this;
    }

    public void flush() {
        try {
            pending.moveTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
