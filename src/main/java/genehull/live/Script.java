package genehull.live;

import genehull.boat.Version;
import genehull.text.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads one version's lines from the text files beside this class, and writes out their repetitions.
 *
 * <ul>
 *   <li>{@code [versions]} says which versions the lines under it are for.
 *   <li>A line that is indented goes on with the one before.
 *   <li>{@code for 0..100/5: LINE} or {@code for a b c: LINE} repeats the line, with each value in place of {k}.
 *   <li>{@code part name(a, b)} to {@code end} keeps lines, which {@code use name(x, y)} puts in.
 * </ul>
 */
final class Script {
    private static final Pattern RANGE = Pattern.compile("(\\d+)\\.\\.(\\d+)(?:/(\\d+))?");

    private final Map<String, Part> parts = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    private record Part(Call signature, List<String> body) {}

    private Script() {}

    /** The lines that apply to a version. */
    static List<String> read(String resource, Version version) {
        List<String> lines = new ArrayList<>();
        boolean applies = true;
        for (String line : Resources.lines(Script.class, resource)) {
            if (line.startsWith("[")) {
                applies = version.isAmong(line.substring(1, line.length() - 1));
            } else if (applies) {
                lines.add(line.startsWith(" ") ? lines.remove(lines.size() - 1) + line.strip() : line);
            }
        }
        return lines;
    }

    /** Without any {@code for}, {@code part} or {@code use}. */
    static List<String> expand(List<String> source) {
        Script script = new Script();
        for (int i = 0; i < source.size(); i++) {
            String line = source.get(i);
            if (line.startsWith("part ")) {
                int end = i + source.subList(i, source.size()).indexOf("end");
                Call signature = Call.at(line, "part ".length());
                script.parts.put(signature.name(), new Part(signature, source.subList(i + 1, end)));
                i = end;
            } else {
                script.lines.add(line);
            }
        }
        return script.lines.stream().flatMap(script::expand).toList();
    }

    private Stream<String> expand(String line) {
        if (line.startsWith("for ")) {
            int colon = line.indexOf(": ");
            return values(line.substring("for ".length(), colon))
                    .flatMap(value -> expand(line.substring(colon + 2).replace("{k}", value)));
        }
        if (line.startsWith("use ")) {
            Call call = Call.at(line, "use ".length());
            Part part = Objects.requireNonNull(parts.get(call.name()), line);
            return part.body.stream().flatMap(own -> expand(part.signature.fill(own, call.arguments())));
        }
        return Stream.of(line);
    }

    private static Stream<String> values(String list) {
        Matcher range = RANGE.matcher(list);
        if (!range.matches()) {
            return Stream.of(list.split(" "));
        }
        int last = Integer.parseInt(range.group(2));
        int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
        return Stream.iterate(Integer.parseInt(range.group(1)), k -> k <= last, k -> k + step)
                .map(String::valueOf);
    }
}
