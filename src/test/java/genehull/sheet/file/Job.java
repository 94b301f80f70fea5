package genehull.sheet.file;

import genehull.io.BadInputException;
import genehull.io.FileAccessException;
import genehull.sheet.StoredWorkbook;
import java.nio.file.Path;
import java.util.List;

/** One job in a process of its own, for tests that limit its memory or its disk, or kill it. */
final class Job {
    private Job() {}

    public static void main(String[] args) {
        try {
            Path file = Path.of(args[1]);
            switch (args[0]) {
                case "read" ->
                    System.out.println(read(file).sheets().stream()
                                    .mapToInt(sheet -> sheet.cells().size())
                                    .sum() + " cells");
                case "splice" -> Workbooks.splice(read(file), Path.of(args[2]), "Java ", Samples.typical());
                case "splice-sample" -> Workbooks.splice(read(file), Path.of(args[2]), "Java ", Samples.sheets());
                case "sample" -> Workbooks.create(file, Samples.sheets());
                case "sweep" -> Workbooks.create(file, List.of(Samples.numbers("Sweep", 10_000, 50)));
                default -> throw new IllegalArgumentException(args[0]);
            }
        } catch (BadInputException | FileAccessException e) {
            System.out.println(e.getMessage());
            System.exit(e instanceof BadInputException ? 2 : 3);
        }
    }

    private static StoredWorkbook read(Path file) {
        return Workbooks.read(file, 1000, name -> !name.startsWith("Java "));
    }
}
