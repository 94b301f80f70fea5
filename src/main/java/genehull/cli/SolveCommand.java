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
import genehull.text.Numbers;
import genehull.workbook.Changes;
import genehull.workbook.Design;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Options;

/** Finds the inputs that give chosen results. */
final class SolveCommand implements Command {
    @Override
    public Help help() {
        return new Help(
                "solve",
                "FILE --target NAME=VALUE… --vary KEY,… [-o OUT] [--json]",
                """
                Find the inputs that give the results you want.
                NAME is a path in the JSON of compute, in its units (m, kg; ratios as fractions). With more inputs than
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
                .addOption(Flags.json())
                .addOption(Flags.force());
    }

    @Override
    public int run(Invocation invocation) {
        Job start = invocation.job();
        invocation.output().ifPresent(out -> {
            Outputs.requireOther(out, start.project().workbook().file());
            Outputs.requireResults(out, start.project(), invocation.has("force"));
        });
        Boat boat = start.results().boat();
        Solution solution = invocation.has("balance") && !invocation.has("vary")
                ? Balance.solve(boat, targets(invocation, boat))
                : Solver.solve(boat, targets(invocation, boat), variables(invocation, boat));
        Job found = start.with(solution.results().boat(), "solved");
        invocation.output().ifPresent(out -> {
            List<Design> storage = new ArrayList<>(start.project().stored());
            storage.add(Design.of(Design.freeName("Before solve", storage), boat));
            found.writeLive(out, storage, solution.isMet() ? List.of() : solution.obstacles());
        });
        invocation.warn(found.warnings());
        invocation.warn(solution.notes());
        if (invocation.has("json")) {
            invocation.print(found.json());
        } else {
            print(solution, start.results(), invocation.out());
            invocation.output().ifPresent(out -> invocation.out().println("\nWrote " + out));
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

    private static List<Variable> variables(Invocation invocation, Boat boat) {
        List<String> items = invocation.list("vary");
        if (items.isEmpty()) {
            throw new BadInputException("Name the inputs that may change, with --vary KEY,…");
        }
        return items.stream().map(item -> variable(item, boat)).toList();
    }

    private static Variable variable(String item, Boat boat) {
        String[] parts = item.split("[=:]", -1);
        if (parts.length != 1 && parts.length != 3) {
            throw new BadInputException("--vary " + item + " must be written KEY or KEY=MIN:MAX, with decimal points.");
        }
        boolean bounded = parts.length == 3;
        return new Variable(
                boat.resolve(parts[0]),
                bounded && !parts[1].isEmpty()
                        ? Invocation.number(parts[1], "--vary " + item)
                        : Double.NEGATIVE_INFINITY,
                bounded && !parts[2].isEmpty()
                        ? Invocation.number(parts[2], "--vary " + item)
                        : Double.POSITIVE_INFINITY);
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

    private static String show(double value) {
        return Numbers.significant(Math.abs(value) < 1e-9 ? 0 : value, 7);
    }
}
