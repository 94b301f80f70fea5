package genehull.cli;

import genehull.io.BadInputException;
import genehull.io.Refusal;
import genehull.problem.Problem;
import genehull.text.Suggestions;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
            AssessCommand.COMMAND,
            SailCommand.COMMAND,
            new SolveCommand(),
            new SweepCommand(),
            OutputCommand.DRAW,
            OutputCommand.FRAMES,
            PanelsCommand.COMMAND,
            new KitCommand(),
            OutputCommand.EXPORT,
            new RecalcCommand(),
            new ExplainCommand(),
            new StudioCommand());

    private static final List<String> HELP = List.of("--help", "-h", "help");

    private Main() {}

    public static void main(String[] arguments) {
        // Libraries format and compare text by the default locale; the user's must change nothing.
        Locale.setDefault(Locale.ENGLISH);
        // So no country's calendar or formats are wanted, and their tables are slow to load.
        System.setProperty("java.locale.providers", "FALLBACK");

        String line = System.getenv(WindowsLine.VARIABLE);
        List<String> words = arguments.length == 0 && line != null ? WindowsLine.words(line) : List.of(arguments);
        System.exit(run(words, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** Runs a command line, and gives its exit code. */
    public static int run(List<String> arguments, PrintStream out, PrintStream err) {
        List<String> words = new ArrayList<>(arguments);
        boolean debug = words.removeIf("--debug"::equals);
        Terminal terminal = new Terminal(out, err);
        try {
            int exit = dispatch(words, terminal);
            terminal.finish();
            return exit;
        } catch (RuntimeException | ParseException | VirtualMachineError | LinkageError | AssertionError failure) {
            Optional<Refusal> refusal = asRefusal(failure);
            terminal.fail(refusal.map(Refusal::problems)
                    .orElseGet(() -> List.of(Problem.of("program.fault").with("cause", failure.toString()))));
            if (debug) {
                failure.printStackTrace(err);
            }
            return refusal.map(Exit::of).orElse(Exit.FAULT);
        }
    }

    /** Empty if the user can do nothing about it. */
    private static Optional<Refusal> asRefusal(Throwable failure) {
        if (failure instanceof ParseException parser) {
            return Optional.of(new BadInputException(
                    Problem.of("cli.options").with("cause", String.valueOf(parser.getMessage()))));
        }
        if (failure instanceof InvalidPathException path) {
            return Optional.of(new BadInputException(
                    Problem.of("file.badName").with("name", path.getInput()).with("reason", path.getReason())));
        }
        if (failure instanceof OutOfMemoryError) {
            return Optional.of(new BadInputException(Problem.of("program.memory")));
        }
        return failure instanceof Refusal refusal ? Optional.of(refusal) : Optional.empty();
    }

    private static int dispatch(List<String> words, Terminal terminal) throws ParseException {
        PrintStream out = terminal.out();
        if (words.isEmpty()) {
            printOverview(terminal.err());
            return Exit.BAD_INPUT;
        }
        String first = words.get(0);
        if (first.equals("--version")) {
            out.println("genehull "
                    + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
            return Exit.DONE;
        }
        if (HELP.contains(first)) {
            if (words.size() > 1 && !HELP.contains(words.get(1))) {
                return dispatch(List.of(words.get(1), "--help"), terminal);
            }
            printOverview(out);
            return Exit.DONE;
        }
        // A workbook that was dropped on the start file.
        if (first.contains(".") && Files.exists(Path.of(first))) {
            return dispatch(Stream.concat(Stream.of("studio"), words.stream()).toList(), terminal);
        }
        Command command = COMMANDS.stream()
                .filter(each -> each.help().name().equals(first))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Problem.of("cli.notCommand")
                        .with("name", first)
                        .with(
                                "guess",
                                Suggestions.didYouMean(
                                        first,
                                        COMMANDS.stream()
                                                .map(each -> each.help().name())
                                                .toList()))));
        if (words.contains("--help") || words.contains("-h")) {
            printHelp(command, out);
            return Exit.DONE;
        }
        CommandLine line = DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .get()
                .parse(command.options(), words.subList(1, words.size()).toArray(String[]::new));
        return command.run(new Invocation(line, terminal));
    }

    private static void printOverview(PrintStream out) {
        out.println("genehull: Gene-Hull's yacht-design workbooks, recomputed in Java.\n\nUsage: genehull COMMAND …\n");
        Columns table = new Columns();
        COMMANDS.forEach(command -> table.row(
                "  " + command.help().name(),
                command.help().summary().lines().findFirst().orElseThrow()));
        table.print(out);
        out.println(
                "\ngenehull COMMAND --help gives a command's options, and an example. --debug prints a stack trace with an error.");
        out.println(
                "Exit codes: 0 done; 1 figures differ, or a target is out of reach; 2 bad usage or input; 3 a file cannot be read or written; 4 a fault in genehull.");
    }

    private static void printHelp(Command command, PrintStream out) {
        Command.Help help = command.help();
        out.println("Usage: genehull " + help.name() + " " + help.arguments() + "\n\n" + help.summary() + "\n");
        Options options = command.options();
        Columns table = new Columns();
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
