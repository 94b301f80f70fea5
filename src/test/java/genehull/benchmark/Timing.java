package genehull.benchmark;

import genehull.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What GNU time tells of a whole process. */
record Timing(double seconds, double megabytes) {
    private static final int ROUNDS = 5;

    /**
     * The median time and the largest memory of each job, after a round that warms the disk's cache. They take turns, as a
     * shared machine's speed drifts.
     */
    static List<Timing> inTurn(List<Supplier<Timing>> jobs) {
        List<List<Timing>> rounds = Stream.generate(
                        () -> jobs.stream().map(Supplier::get).toList())
                .limit(1 + ROUNDS)
                .toList()
                .subList(1, 1 + ROUNDS);
        return IntStream.range(0, jobs.size())
                .mapToObj(job ->
                        typical(rounds.stream().map(round -> round.get(job)).toList()))
                .toList();
    }

    private static Timing typical(List<Timing> runs) {
        return new Timing(
                runs.stream().mapToDouble(Timing::seconds).sorted().toArray()[runs.size() / 2],
                runs.stream().mapToDouble(Timing::megabytes).max().orElseThrow());
    }

    /** LibreOffice opens a file and saves it in its own format. */
    static Timing ofSaving(Path file, Path work, String profile) {
        String format = file.toString().replaceAll(".*\\.", "");
        return once("soffice", "--headless", profile, "--convert-to", format, "--outdir", work.resolve("saved"), file);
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
