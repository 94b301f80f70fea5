package genehull.cli;

import genehull.io.BadInputException;
import genehull.io.FileAccessException;
import genehull.text.Suggestions;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** The program. */
public final class Main {
    private static final List<Command> COMMANDS = List.of(
            new ComputeCommand(),
            new VerifyCommand(),
            new NewCommand(),
            new ScaleCommand(),
            new SetCommand(),
            new MigrateCommand(),
            new SailCommand(),
            new SolveCommand(),
            new SweepCommand(),
            new DrawCommand(),
            new FramesCommand(),
            new PanelsCommand(),
            new ExportCommand(),
            new RecalcCommand(),
            new ExplainCommand(),
            new StudioCommand());

    private Main() {}

    public static void main(String[] arguments) {
        // Libraries format and compare text by the default locale; the user's must change nothing.
        Locale.setDefault(Locale.ENGLISH);
        System.exit(run(List.of(arguments), utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** Runs a command line, and gives its exit code. */
    public static int run(List<String> arguments, PrintStream out, PrintStream err) {
        List<String> words = new ArrayList<>(arguments);
        boolean debug = words.removeIf("--debug"::equals);
        try {
            return dispatch(words, out, err);
        } catch (RuntimeException | ParseException | OutOfMemoryError | StackOverflowError failure) {
            explain(failure).lines().forEach(line -> err.println("error: " + line));
            if (debug) {
                failure.printStackTrace(err);
            }
            return failure instanceof RuntimeException known ? Exit.of(known) : Exit.BAD_INPUT;
        }
    }

    private static String explain(Throwable failure) {
        if (failure instanceof BadInputException || failure instanceof FileAccessException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof ParseException) {
            return failure.getMessage() + ". --help lists the options.";
        }
        if (failure instanceof InvalidPathException path) {
            return "\"" + path.getInput() + "\" cannot be a file's name here: " + path.getReason() + ".";
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. Give more with GENEHULL_OPTS=-Xmx2g.";
        }
        return "This is a fault in genehull, not in your file: " + failure
                + ". Please report it, with what --debug prints.";
    }

    private static int dispatch(List<String> words, PrintStream out, PrintStream err) throws ParseException {
        if (words.isEmpty()) {
            printOverview(err);
            return Exit.BAD_INPUT;
        }
        String first = words.get(0);
        if (first.equals("--version")) {
            out.println("genehull "
                    + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
            return Exit.DONE;
        }
        if (List.of("--help", "-h", "help").contains(first)) {
            if (words.size() > 1) {
                return dispatch(List.of(words.get(1), "--help"), out, err);
            }
            printOverview(out);
            return Exit.DONE;
        }
        Command command = COMMANDS.stream()
                .filter(each -> each.help().name().equals(first))
                .findFirst()
                .orElseThrow(() -> new BadInputException("\"" + first + "\" is not a command. "
                        + Suggestions.didYouMean(
                                first,
                                COMMANDS.stream()
                                        .map(each -> each.help().name())
                                        .toList()) + " genehull --help lists them."));
        if (words.contains("--help") || words.contains("-h")) {
            printHelp(command, out);
            return Exit.DONE;
        }
        CommandLine line = DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .get()
                .parse(command.options(), words.subList(1, words.size()).toArray(String[]::new));
        return command.run(new Invocation(line, out, err));
    }

    private static void printOverview(PrintStream out) {
        out.println("genehull: Gene-Hull's yacht-design workbooks, recomputed in Java.\n\nUsage: genehull COMMAND …\n");
        Table table = new Table();
        COMMANDS.forEach(command -> table.row(
                "  " + command.help().name(),
                command.help().summary().lines().findFirst().orElseThrow()));
        table.print(out);
        out.println(
                "\ngenehull COMMAND --help gives a command's options, and an example. --debug prints a stack trace with an error.");
        out.println(
                "Exit codes: 0 done; 1 figures differ, or a target is out of reach; 2 bad usage or input; 3 a file cannot be read or written.");
    }

    private static void printHelp(Command command, PrintStream out) {
        Command.Help help = command.help();
        out.println("Usage: genehull " + help.name() + " " + help.arguments() + "\n\n" + help.summary() + "\n");
        Options options = command.options();
        Table table = new Table();
        for (Option option : options.getOptions()) {
            String shortName = option.getOpt() == null ? "" : "-" + option.getOpt() + ", ";
            table.row(
                    "  " + shortName + "--" + option.getLongOpt() + (option.hasArg() ? " " + option.getArgName() : ""),
                    option.getDescription());
        }
        table.print(out);
        out.println("\nExample:\n  genehull " + help.name() + " " + help.example());
    }
}
