package genehull.live;

import genehull.boat.Block;
import genehull.boat.Inputs;
import genehull.boat.Version;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Functions of our own, which are written out in full wherever a formula calls them: a spreadsheet has none. */
final class Functions {
    /** Ours begin with a small letter, and the spreadsheet's with a capital. */
    private static final Pattern CALL = Pattern.compile("(?<!\\w)[a-z]\\w*+\\(");

    private final Map<String, Definition> definitions = new HashMap<>();
    private final Version version;

    private record Definition(Call signature, String body) {}

    Functions(Version version) {
        this.version = version;
    }

    /** Takes {@code name(a, b) = formula}, where the formula has {a} and {b}. */
    void define(String text) {
        Call signature = Call.at(text, 0);
        definitions.put(signature.name(), new Definition(signature, text.substring(signature.end() + " = ".length())));
    }

    String expand(String formula) {
        Matcher found = CALL.matcher(formula);
        StringBuilder out = new StringBuilder();
        int done = 0;
        while (found.find(done)) {
            Call call = Call.at(formula, found.start());
            String body = expand(body(call));
            out.append(formula, done, found.start());
            out.append(standsAlone(formula, found.start(), call.end()) ? body : bracketed(body));
            done = call.end();
        }
        return out.append(formula, done, formula.length()).toString();
    }

    private String body(Call call) {
        if (call.name().equals("anyOf")) {
            return Inputs.of(version, Block.valueOf(call.arguments().get(0))).stream()
                    .map(InputCells::name)
                    .collect(Collectors.joining(",", "COUNTA(", ")>0"));
        }
        Definition definition = Objects.requireNonNull(definitions.get(call.name()), call.name());
        return definition.signature.fill(
                definition.body,
                call.arguments().stream().map(Functions::bracketed).toList());
    }

    private static boolean standsAlone(String formula, int start, int end) {
        return (start == 0 || "(,".indexOf(formula.charAt(start - 1)) >= 0)
                && (end == formula.length() || "),".indexOf(formula.charAt(end)) >= 0);
    }

    /** In brackets if it has an operator outside any of its own. */
    private static String bracketed(String term) {
        int depth = 0;
        for (int i = 0; i < term.length(); i++) {
            char c = term.charAt(i);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (depth == 0 && "+-*/^<>=&".indexOf(c) >= 0) {
                return "(" + term + ")";
            }
        }
        return term;
    }
}
