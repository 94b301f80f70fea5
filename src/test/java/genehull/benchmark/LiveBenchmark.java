package genehull.benchmark;

import genehull.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How soon a running LibreOffice has calculated all of a live workbook, after a change of Tc. */
final class LiveBenchmark {
    private LiveBenchmark() {}

    static void run(Path work, String profile) {
        System.out.printf("%nLibreOffice follows a changed input:%n");
        for (String name : List.of("sailboat-3.5.ods", "catamaran-2.4.ods", "catamaran-2.4.xlsx")) {
            Path live = work.resolve(name);
            Timing.once("tools/genehull", "new", name.substring(0, name.lastIndexOf('.')), live, "--force");
            Run office = Run.of("/usr/bin/python3", "-B", "src/test/python/follow.py", live.toString(), profile);
            Matcher timed = Pattern.compile("(\\S+) seconds").matcher(office.output());
            if (!timed.find()) {
                throw new IllegalStateException(office.output());
            }
            System.out.printf(
                    "%-38s %6.3f s %5.2f MB on disk%n",
                    name, Double.parseDouble(timed.group(1)), live.toFile().length() / 1e6);
        }
    }
}
