package genehull.cli;

import genehull.analysis.Figures;
import genehull.analysis.Results;
import genehull.boat.Boat;
import genehull.boat.Input;
import genehull.explore.Balance;
import genehull.explore.Solution;
import genehull.explore.Solver;
import genehull.explore.Target;
import genehull.explore.Variable;
import genehull.io.BadInputException;
import genehull.job.Job;
import genehull.job.Outputs;
import genehull.job.Saving;
import genehull.text.Numbers;
import genehull.workbook.Changes;
import genehull.workbook.Design;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.cli.Options;

/** Finds the inputs that give chosen results. */
final class SolveCommand implements Command {
    @Override
    public Help help() {
        return new Help(
                "solve",
                "FILE --target NAME=VALUE… --vary KEY,… [--save] [-o OUT] [--json]",
                """
                Find the inputs that give the results you want.
                NAME is a path in the JSON of compute, in its units (m, kg; ratios as fractions), or a cell. With more inputs than
                targets, it finds the smallest change. Exits 1, with the nearest boat, if a target is out of reach.""",
                "boat.ods --target total.displacement=2800 --target hull.cp=0.56 --vary tc=0.3:0.5,puiQAv,puiQAr -o solved.ods");
    }

    @Override
    public Options options() {
        return Flags.readingABoat()
                .addOption(Flags.pairs("target", "NAME=VALUE", "a result to reach; repeatable"))
                .addOption(Flags.valued(
                        "vary", "KEY[=MIN:MAX],…", "the inputs that may change; either bound may be left out"))
                .addOption(Flags.plain(
                        "balance",
                        "make the displacement equal the mass, and LCB equal Xg; varies tc and xTc by default"))
                .addOption(Flags.plain("loaded", "with --balance: with the load aboard"))
                .addOption(
                        Flags.output("write a live workbook of the boat found, with the starting hull in its storage"))
                .addOption(Flags.formulas())
                .addOption(Flags.plain(
                        "save", "type the values found into FILE itself, as set does; or with -o, into a copy"))
                .addOption(Flags.json())
                .addOption(Flags.force());
    }

    @Override
    public int run(Invocation invocation) {
        if (invocation.has("loaded") && !invocation.has("balance")) {
            throw new BadInputException("--loaded goes with --balance.");
        }
        if (invocation.throughWorkbook(
                invocation.pairs("target").stream().flatMap(target -> Stream.of(target.name(), target.value())))) {
            return WorkbookSolve.run(invocation);
        }
        Job start = invocation.job();
        Optional<Path> live = invocation.output().filter(out -> !invocation.has("save"));
        live.ifPresent(out -> {
            Outputs.requireOther(out, start.project().workbook().file());
            Outputs.requireResults(out, start.project(), invocation.has("force"));
        });
        Boat boat = start.results().boat();
        Solution solution = invocation.has("balance") && !invocation.has("vary")
                ? Balance.solve(boat, targets(invocation, boat))
                : Solver.solve(boat, targets(invocation, boat), variables(invocation, start));
        Job found = start.with(solution.results().boat(), "solved");
        live.ifPresent(out -> {
            List<Design> storage = new ArrayList<>(start.project().stored());
            storage.add(Design.of(Design.freeName("Before solve", storage), boat));
            found.writeLive(out, storage, solution.isMet() ? List.of() : solution.obstacles());
        });
        Optional<Saving> saved = Optional.of(invocation.output().orElse(invocation.file()))
                .filter(out -> invocation.has("save") && solution.isMet())
                .map(out -> Saving.of(start.project(), found.results().boat(), out, invocation.has("force")));
        invocation.warn(saved.isPresent() ? List.of() : found.warnings());
        invocation.warn(solution.notes());
        if (invocation.has("json")) {
            invocation.print(found.json());
        } else {
            print(solution, start.results(), invocation.out());
            live.ifPresent(out -> invocation.out().println("\nWrote " + out));
            saved.ifPresent(saving -> invocation.out().println());
        }
        saved.ifPresent(invocation::report);
        if (invocation.has("save") && saved.isEmpty()) {
            invocation.warn(List.of("Nothing was saved, as the targets are not met."));
        }
        solution.obstacles().forEach(line -> invocation.err().println("error: " + line));
        return solution.isMet() ? Exit.DONE : Exit.NOT_MET;
    }

    private static List<Target> targets(Invocation invocation, Boat boat) {
        List<Target> targets = new ArrayList<>(
                invocation.has("balance") ? Balance.targets(boat, invocation.has("loaded")) : List.of());
        for (Changes.Change pair : invocation.pairs("target")) {
            targets.add(new Target(
                    Figures.of(boat.version()).resolve(pair.name()), Invocation.number(pair.value(), pair.origin())));
        }
        if (targets.isEmpty()) {
            throw new BadInputException("Give a target, with --target NAME=VALUE or --balance.");
        }
        return targets;
    }

    private static List<Variable> variables(Invocation invocation, Job job) {
        if (Vary.of(invocation).isEmpty()) {
            throw new BadInputException("Name the inputs that may change, with --vary KEY,…");
        }
        return Vary.of(invocation).stream().map(vary -> vary.on(job)).toList();
    }

    private static void print(Solution solution, Results start, PrintStream out) {
        out.println(
                solution.isMet()
                        ? "The targets are met.\n"
                        : "The targets cannot be met. This is the nearest boat found.\n");
        Table table = new Table().row("Input", "Before", "After");
        for (Variable variable : solution.variables()) {
            Input input = variable.input();
            table.row(
                    input.key(),
                    Numbers.significant(start.boat().get(input.key()), 9),
                    Numbers.significant(solution.results().boat().get(input.key()), 9),
                    input.unit());
        }
        table.row().row("Result", "Before", "After", "Target");
        for (Target target : solution.targets()) {
            table.row(
                    target.figure().path(),
                    show(target.valueOn(start)),
                    show(target.valueOn(solution.results())),
                    show(target.value()));
        }
        table.print(out);
    }

    static String show(double value) {
        return Numbers.significant(Math.abs(value) < 1e-9 ? 0 : value, 7);
    }
}
