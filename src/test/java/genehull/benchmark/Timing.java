package genehull.benchmark;

import genehull.testing.Run;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What GNU time tells of a whole process. */
record Timing(double seconds, double megabytes) {
    private static final int RUNS = 3;

    /** The median time and the largest memory, after one run that warms the disk's cache. */
    static Timing of(Comparable<?>... command) {
        once(command);
        List<Timing> runs = Stream.generate(() -> once(command))
                .limit(RUNS)
                .sorted(Comparator.comparingDouble(Timing::seconds))
                .toList();
        return new Timing(
                runs.get(RUNS / 2).seconds,
                runs.stream().mapToDouble(Timing::megabytes).max().orElseThrow());
    }

    static Timing once(Comparable<?>... command) {
        Run run = Run.of(new ProcessBuilder(Stream.concat(
                        Stream.of("/usr/bin/time", "-f", "\ntimed %e %M"),
                        Stream.of(command).map(String::valueOf))
                .toList()));
        Matcher timed = Pattern.compile("timed (\\S+) (\\d+)").matcher(run.output());
        if (run.exitCode() != 0 || !timed.find()) {
            throw new IllegalStateException(run.output());
        }
        return new Timing(Double.parseDouble(timed.group(1)), Double.parseDouble(timed.group(2)) / 1024);
    }
}
