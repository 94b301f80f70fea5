package genehull.job;

import genehull.io.BadInputException;
import genehull.io.FileAccessException;
import genehull.sheet.Address;
import genehull.sheet.Format;
import genehull.sheet.Stored;
import genehull.sheet.StoredSheet;
import genehull.sheet.file.Workbooks;
import genehull.workbook.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The rules on which workbooks may be written, and written over. */
public final class Outputs {
    private Outputs() {}

    public static Format formatOf(Path out) {
        return Format.ofName(out)
                .orElseThrow(() -> new BadInputException(out + ": a workbook's name must end in .ods or .xlsx."));
    }

    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException e) {
            throw new FileAccessException(one + " could not be read: " + e.getMessage(), e);
        }
    }

    /** Refuses any file that is there already. */
    public static void requireNew(Path out, boolean force) {
        if (!force && Files.exists(out) && !Files.isDirectory(out)) {
            throw new BadInputException(out + " already exists. Choose another name, or add --force to replace it.");
        }
    }

    /** Refuses a file that is there already, unless it is an earlier output: one that has the sheet {@code ourSheet}. */
    public static void requireOurs(Path out, String ourSheet, boolean force) {
        earlierOutput(out, ourSheet, force);
    }

    /**
     * The same for the results of the boat {@code name}. Another workbook that was computed in place has Java sheets too,
     * under its own name; but that is somebody's design, and no output.
     */
    public static void requireResults(Path out, String name, boolean force) {
        String own = Project.nameOf(out);
        Optional<Stored> title =
                earlierOutput(out, Project.RESULTS_SHEET, force).flatMap(sheet -> sheet.at(new Address(0, 0)));
        if (!own.equals(name) && title.equals(Optional.of(new Stored.Text(own)))) {
            throw new BadInputException(
                    out
                            + " is a design of its own, and not an earlier output. Choose another name, or add --force to replace it.");
        }
    }

    /** The first row of our sheet in the file that is to be replaced, if there is one to look into. */
    private static Optional<StoredSheet> earlierOutput(Path out, String ourSheet, boolean force) {
        formatOf(out);
        Workbooks.requireUnlocked(out);
        if (force || !Files.isRegularFile(out)) {
            return Optional.empty();
        }
        return Optional.of(
                sheetOf(out, ourSheet)
                        .orElseThrow(
                                () -> new BadInputException(
                                        out
                                                + " already exists, and is not an earlier output of this command. Choose another name, or add --force to replace it.")));
    }

    /** Refuses to write over the file that is being read. */
    public static void requireOther(Path out, Path source) {
        if (isSameFile(out, source)) {
            throw new BadInputException(out
                    + " is the workbook that is being read, and its own sheets would be lost. Choose another name.");
        }
    }

    private static Optional<StoredSheet> sheetOf(Path file, String name) {
        try {
            return Workbooks.read(file, 1, name::equals).sheets().stream()
                    .filter(sheet -> sheet.name().equals(name))
                    .findFirst();
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
