package genehull.cli;

import genehull.analysis.Figure;
import genehull.analysis.Figures;
import genehull.boat.Boat;
import genehull.explore.Sweep;
import genehull.io.BadInputException;
import genehull.job.Job;
import genehull.job.Outputs;
import genehull.report.SweepTable;
import genehull.sheet.Format;
import genehull.workbook.Changes;
import java.nio.file.Path;
import java.util.List;
import me.tongfei.progressbar.ProgressBar;
import org.apache.commons.cli.Options;

/** Computes a grid of boats. */
final class SweepCommand implements Command {
    private static final List<String> DEFAULT_COLUMNS =
            List.of("hull.volume", "total.displacement", "hull.lcb", "hull.cp", "hull.bwl", "hull.wettedArea");

    @Override
    public Help help() {
        return new Help(
                "sweep",
                "FILE --range KEY=FROM:TO:COUNT… -o OUT",
                """
                Compute the results over a grid of inputs.
                The last range changes fastest. A combination that gives no boat gets a row with its reason.""",
                "boat.ods --range tc=0.30:0.45:16 --range bg=2:2.4:9 --columns total.displacement,hull.cp,stability.gm -o grid.csv");
    }

    @Override
    public Options options() {
        return Flags.readingABoat()
                .addOption(Flags.pairs("range", "KEY=FROM:TO:COUNT", "an input, with COUNT even steps; repeatable"))
                .addOption(Flags.valued(
                        "columns",
                        "NAME,…",
                        "paths in the JSON of compute; by default " + String.join(",", DEFAULT_COLUMNS)))
                .addOption(Flags.output("the table to write: .csv, .ods or .xlsx"))
                .addOption(Flags.force());
    }

    @Override
    public int run(Invocation invocation) {
        Path out = invocation.requiredOutput();
        Job job = invocation.job();
        Boat boat = job.results().boat();
        List<Figure> columns = (invocation.has("columns") ? invocation.list("columns") : DEFAULT_COLUMNS)
                .stream().map(Figures.of(boat.version())::resolve).toList();
        Sweep sweep = new Sweep(
                boat,
                invocation.pairs("range").stream()
                        .map(range -> axis(range, boat))
                        .toList(),
                columns);
        SweepTable table = SweepTable.of(sweep, out);
        Outputs.requireOther(out, invocation.file());
        if (Format.ofName(out).isPresent()) {
            Outputs.requireOurs(out, SweepTable.SHEET, invocation.has("force"));
        }
        invocation.warn(job.uprightWarnings());
        invocation.warnIfUnused(
                boat, sweep.axes().stream().map(Sweep.Axis::input).toList());
        long invalid;
        try (ProgressBar bar = Progress.of("Sweeping", sweep.size(), invocation.err())) {
            invalid = table.write(bar::stepBy);
        }
        invocation
                .out()
                .println("Wrote " + out + ": " + sweep.size() + " rows"
                        + (invalid == 0 ? "." : ", of which " + invalid + " give no boat."));
        return Exit.DONE;
    }

    private static Sweep.Axis axis(Changes.Change range, Boat boat) {
        String[] parts = range.value().split(":", -1);
        if (parts.length != 3 || !parts[2].matches("0*[1-9]\\d{0,17}")) {
            throw new BadInputException(
                    range.origin() + " must be written KEY=FROM:TO:COUNT, with a whole COUNT of 1 or more.");
        }
        return new Sweep.Axis(
                boat.resolve(range.name()),
                Invocation.number(parts[0], range.origin()),
                Invocation.number(parts[1], range.origin()),
                Long.parseLong(parts[2]));
    }
}
