package genehull.spreadsheet.stream;

/** Text as XML writes it, and back. */
public final class XmlText {
    private XmlText() {}

    /** The text without the characters that XML cannot hold. */
    public static String legal(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isLegal(text.charAt(i))) {
                int[] kept = text.codePoints().filter(XmlText::isLegal).toArray();
                return new String(kept, 0, kept.length);
            }
        }
        return text;
    }

    private static boolean isLegal(int c) {
        return c < ' ' ? c == '\t' || c == '\n' || c == '\r' : c < 0xD800 || (c > 0xDFFF && c < 0xFFFE) || c > 0xFFFF;
    }

    /** Fit for an element or an attribute. */
    static String escaped(String text) {
        String legal = legal(text);
        StringBuilder out = new StringBuilder(legal.length() + 32);
        int done = 0;
        for (int i = 0; i < legal.length(); i++) {
            if (isMarkup(legal.charAt(i))) {
                out.append(legal.substring(done, i)).append(reference(legal.charAt(i)));
                done = i + 1;
            }
        }
        return out.append(legal.substring(done)).toString();
    }

    /** Whether XML would take it for something else than itself. */
    static boolean isMarkup(char c) {
        return c <= '>' && (c < ' ' || c == '<' || c == '>' || c == '&' || c == '"');
    }

    private static String reference(char c) {
        return switch (c) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case '"' -> "&quot;";
            default -> "&#" + (int) c + ";";
        };
    }

    /** With each line ended by a line feed alone. */
    public static String lines(String raw) {
        return raw.indexOf('\r') < 0 ? raw : raw.replace("\r\n", "\n").replace('\r', '\n');
    }

    static String attribute(String raw) {
        return resolve(lines(raw).replace('\n', ' ').replace('\t', ' '));
    }

    static String content(String raw) {
        return resolve(lines(raw));
    }

    private static String resolve(String raw) {
        int ampersand = raw.indexOf('&');
        if (ampersand < 0) {
            return raw;
        }
        StringBuilder text = new StringBuilder(raw.length());
        int done = 0;
        while (ampersand >= 0) {
            int semicolon = raw.indexOf(';', ampersand);
            XmlTag.require(semicolon > 0);
            text.append(raw.substring(done, ampersand))
                    .appendCodePoint(character(raw.substring(ampersand + 1, semicolon)));
            done = semicolon + 1;
            ampersand = raw.indexOf('&', done);
        }
        return text.append(raw.substring(done)).toString();
    }

    private static int character(String reference) {
        return switch (reference) {
            case "lt" -> '<';
            case "gt" -> '>';
            case "amp" -> '&';
            case "quot" -> '"';
            case "apos" -> '\'';
            default -> {
                XmlTag.require(reference.matches("#0*\\d{1,7}|#x0*\\p{XDigit}{1,6}"));
                int code = reference.charAt(1) == 'x'
                        ? Integer.parseInt(reference.substring(2), 16)
                        : Integer.parseInt(reference.substring(1));
                XmlTag.require(Character.isValidCodePoint(code));
                yield code;
            }
        };
    }
}
