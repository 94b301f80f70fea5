package genehull.cli;

import genehull.boat.Version;
import genehull.io.BadInputException;
import genehull.job.Outputs;
import genehull.live.LiveWorkbook;
import genehull.sheet.file.Workbooks;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.Options;

/** Writes a starting workbook. */
final class NewCommand implements Command {
    @Override
    public Help help() {
        return new Help("new", "VERSION FILE", """
                Write a starting workbook that calculates by itself.
                VERSION is sailboat (3.5), catamaran, sailboat-3.0, sailboat-3.4, sailboat-3.5 or catamaran-2.4.
                FILE ends in .ods or .xlsx.""", "sailboat my-boat.ods");
    }

    @Override
    public Options options() {
        return new Options().addOption(Flags.force());
    }

    @Override
    public int run(Invocation invocation) {
        List<String> arguments = invocation.arguments();
        if (arguments.size() != 2) {
            throw new BadInputException("Name a version and a file, as in: genehull new " + help().example());
        }
        Version version = Version.parse(arguments.get(0));
        Path out = Path.of(arguments.get(1));
        Outputs.formatOf(out);
        Outputs.requireNew(out, invocation.has("force"));
        Workbooks.create(out, LiveWorkbook.starting(version));
        invocation
                .out()
                .println("Wrote " + out + ", a " + version.title()
                        + " workbook. Open it, and type in the yellow cells.");
        return Exit.DONE;
    }
}
