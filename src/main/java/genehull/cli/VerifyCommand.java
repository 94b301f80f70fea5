package genehull.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import genehull.io.BadInputException;
import genehull.io.FileAccessException;
import genehull.job.Job;
import genehull.report.ResultsJson;
import genehull.text.Numbers;
import genehull.verify.Check;
import genehull.verify.Verdict;
import genehull.verify.Verification;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.cli.Options;

/** Compares workbooks with Java. */
final class VerifyCommand implements Command {
    private static final int SHOWN = 12;

    @Override
    public Help help() {
        return new Help("verify", "FILE… [--json]", """
                Compare each figure stored in a workbook with Java's.
                Exits 1 if any differs, and 2 if a workbook stores no figure.""", "boat.ods");
    }

    @Override
    public Options options() {
        return Flags.readingABoat()
                .addOption(Flags.json())
                .addOption(Flags.plain("all", "list every difference, not just the worst"));
    }

    @Override
    public int run(Invocation invocation) {
        List<Path> files = invocation.files();
        List<JsonNode> json = new ArrayList<>();
        int exit = Exit.DONE;
        for (Path file : files) {
            try {
                Job job = invocation.job(file);
                Verification verification = job.verify();
                invocation.warn(job.design().warnings(List.of()).stream()
                        .map(warning -> file + ", " + warning)
                        .toList());
                if (invocation.has("json")) {
                    json.add(ResultsJson.of(file, verification));
                } else {
                    print(file, verification, invocation.has("all") ? Integer.MAX_VALUE : SHOWN, invocation.out());
                }
                exit = Math.max(exit, verification.with(Verdict.DIFFERS).isEmpty() ? Exit.DONE : Exit.NOT_MET);
            } catch (BadInputException | FileAccessException e) {
                if (files.size() == 1) {
                    throw e;
                }
                invocation.report(e);
                json.add(JsonNodeFactory.instance
                        .objectNode()
                        .put("file", file.toString())
                        .put("error", e.getMessage()));
                exit = Math.max(exit, Exit.of(e));
            }
        }
        if (invocation.has("json")) {
            invocation.print(
                    files.size() == 1
                            ? json.get(0)
                            : JsonNodeFactory.instance.arrayNode().addAll(json));
        }
        return exit;
    }

    private static void print(Path file, Verification verification, int limit, PrintStream out) {
        List<Check> differing = verification.with(Verdict.DIFFERS);
        List<Check> known = verification.with(Verdict.KNOWN_DIFFERENCE);
        out.println(file + ": " + verification.compared().size() + " figures compared: "
                + verification.with(Verdict.AGREES).size() + " agree, " + known.size() + " known differences, "
                + differing.size() + " differ.");
        printChecks("Differs:", differing, limit, out);
        known.stream()
                .collect(Collectors.groupingBy(
                        check -> check.tolerance().reason(), LinkedHashMap::new, Collectors.toList()))
                .forEach((reason, checks) ->
                        printChecks("Known difference. " + reason, checks, limit == SHOWN ? 2 : limit, out));
        if (!verification.errors().isEmpty()) {
            out.println("\n" + verification.errors().size() + " cells hold an error, and were not compared: "
                    + verification.errors().stream()
                            .limit(SHOWN)
                            .map(check -> check.place().toString())
                            .collect(Collectors.joining(", "))
                    + (verification.errors().size() > SHOWN ? " and others; --json lists them." : "."));
        }
        verification.notes().forEach(note -> out.println("\n" + note));
    }

    private static void printChecks(String heading, List<Check> checks, int limit, PrintStream out) {
        if (checks.isEmpty()) {
            return;
        }
        out.println("\n" + heading);
        Table table = new Table();
        checks.stream()
                .limit(limit)
                .forEach(check -> table.row(
                        "  " + check.place(),
                        check.name(),
                        "workbook " + Numbers.significant(check.workbookValue().orElseThrow(), 10),
                        "Java " + Numbers.significant(check.javaValue(), 10)));
        table.print(out);
        if (checks.size() > limit) {
            out.println("  and " + (checks.size() - limit) + " more; --all lists them");
        }
    }
}
