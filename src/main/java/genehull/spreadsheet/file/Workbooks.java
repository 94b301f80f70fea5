package genehull.spreadsheet.file;

import genehull.io.AtomicFile;
import genehull.io.BadInputException;
import genehull.io.FileAccessException;
import genehull.io.Stamp;
import genehull.problem.Problem;
import genehull.spreadsheet.cells.CellChanges;
import genehull.spreadsheet.cells.Format;
import genehull.spreadsheet.cells.FormulaResults;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.cells.StoredSheet;
import genehull.spreadsheet.cells.StoredWorkbook;
import genehull.spreadsheet.formula.PastLimit;
import genehull.spreadsheet.formula.engine.FormulaModel;
import genehull.spreadsheet.ods.NewOds;
import genehull.spreadsheet.ods.OdsFormulas;
import genehull.spreadsheet.ods.OdsReader;
import genehull.spreadsheet.ods.OdsStore;
import genehull.spreadsheet.ods.OdsWriter;
import genehull.spreadsheet.stream.Archive;
import genehull.spreadsheet.stream.Collector;
import genehull.spreadsheet.stream.Replacement;
import genehull.spreadsheet.stream.UnusableFile;
import genehull.spreadsheet.stream.XmlParts;
import genehull.spreadsheet.xlsx.NewXlsx;
import genehull.spreadsheet.xlsx.XlsxFormulas;
import genehull.spreadsheet.xlsx.XlsxReader;
import genehull.spreadsheet.xlsx.XlsxStore;
import genehull.spreadsheet.xlsx.XlsxWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads and writes workbook files. A file that cannot be used gives a {@link BadInputException}, and one that cannot be
 * opened or written a {@link FileAccessException}. A file is written whole or not at all.
 */
public final class Workbooks {
    private Workbooks() {}

    /**
     * Reads the values in the first {@code rowLimit} rows of the wanted sheets, and lists the other sheets with no
     * cells. The format is told from the content.
     */
    public static StoredWorkbook read(Path file, int rowLimit, Predicate<String> wantedSheet) {
        return read(file, rowLimit, wantedSheet, top -> false);
    }

    /** The same, but a sheet is read to its end if {@code whole} accepts its first rows. */
    public static StoredWorkbook read(
            Path file, int rowLimit, Predicate<String> wantedSheet, Predicate<StoredSheet> whole) {
        return reading(file, () -> {
            Stamp stamp = Stamp.of(file);
            Collector collector = new Collector(rowLimit, wantedSheet, whole);
            if (Container.of(file) == Container.XML) {
                OdsReader.readFlat(flat(file), collector);
                return new StoredWorkbook(stamp, Format.ODS, collector.sheets());
            }
            try (Archive archive = Archive.of(file)) {
                Format format = formatOf(archive);
                if (format == Format.XLSX) {
                    XlsxReader.read(archive, collector);
                } else {
                    OdsReader.read(archive, collector);
                }
                return new StoredWorkbook(stamp, format, collector.sheets());
            }
        });
    }

    /** Reads every cell, name and formula. */
    public static FormulaModel formulas(Path file) {
        return reading(file, () -> {
            if (Container.of(file) == Container.XML) {
                return OdsFormulas.readFlat(flat(file));
            }
            try (Archive archive = Archive.of(file)) {
                return formatOf(archive) == Format.XLSX ? XlsxFormulas.read(archive) : OdsFormulas.read(archive);
            }
        });
    }

    private static Format formatOf(Archive archive) {
        if (!XlsxReader.recognises(archive) && !OdsReader.recognises(archive)) {
            throw UnusableFile.otherKind("file_kind.zip");
        }
        return XlsxReader.recognises(archive) ? Format.XLSX : Format.ODS;
    }

    /** Writes {@code source} to {@code out}, which may be the same file, with new values in some cells. */
    public static void store(Path source, Path out, CellChanges changes) {
        Format format = changes.model().rules().libreOffice() ? Format.ODS : Format.XLSX;
        String extension = extensionFor(new StoredWorkbook(Stamp.of(source), format, List.of()));
        boolean keptName = extensionOf(out).equals(extensionOf(source));
        if (!keptName && !extensionOf(out).equals(extension)) {
            throw wrongExtension(out, source, extension);
        }
        requireUnlocked(out);
        AtomicFile.write(out, file -> {
            try {
                store(source, extension, changes, file);
            } catch (UnusableFile e) {
                throw refusal(source, e);
            }
        });
    }

    private static void store(Path source, String extension, CellChanges changes, OutputStream file)
            throws IOException {
        if (extension.equals("fods")) {
            OdsStore.writeFlat(flat(source), changes, file);
            return;
        }
        try (Archive archive = Archive.of(source)) {
            if (extension.equals("ods")) {
                OdsStore.write(archive, changes, file);
            } else {
                XlsxStore.write(archive, changes, file);
            }
        }
    }

    private static BadInputException wrongExtension(Path out, Path in, String extension) {
        return new BadInputException(Problem.of("spreadsheet.other_format")
                .with("source", in)
                .with("extension", extension)
                .in(out));
    }

    /** Writes a new workbook, .ods or .xlsx as {@code out} is named, which opens on its first sheet. */
    public static void create(Path out, List<Sheet> sheets) {
        SheetRules.check(sheets);
        AtomicFile.Body body =
                switch (extensionOf(out)) {
                    case "ods" -> file -> NewOds.write(sheets, file);
                    case "xlsx" -> file -> NewXlsx.write(sheets, file);
                    default ->
                        throw new BadInputException(
                                Problem.of("spreadsheet.new_name").in(out));
                };
        requireUnlocked(out);
        AtomicFile.write(out, body);
    }

    /**
     * Writes the file of {@code source} to {@code out}, which may be the same file, without the sheets that have
     * exactly one of {@code ownNames}, and with {@code sheets} at its end. It opens on the first of those. All else is
     * kept.
     */
    public static void splice(StoredWorkbook source, Path out, Set<String> ownNames, List<Sheet> sheets) {
        Predicate<String> ours = ownNames::contains;
        SheetRules.check(sheets);
        requireUnlocked(out);
        List<StoredSheet> kept = source.sheets().stream()
                .filter(sheet -> !ours.test(sheet.name()))
                .toList();
        Replacement replacement = new Replacement(
                ours,
                sheets,
                FormulaResults.of(sheets, kept, source.format()),
                kept.size() < source.sheets().size());
        AtomicFile.write(out, reading(source.file(), () -> {
            requireFreeNames(source, replacement);
            AtomicFile.Body body = splicer(source, out, replacement);
            return file -> {
                try {
                    body.writeTo(file);
                } catch (UnusableFile e) {
                    throw refusal(source.file(), e);
                }
            };
        }));
    }

    /** The extension, without its dot, that suits what {@link #splice} makes of a source: ods, fods, xlsx or xlsm. */
    public static String extensionFor(StoredWorkbook source) {
        return reading(source.file(), () -> {
            if (source.format() == Format.ODS) {
                return Container.of(source.file()) == Container.XML ? "fods" : "ods";
            }
            try (Archive archive = Archive.of(source.file())) {
                return XlsxReader.hasMacros(archive) ? "xlsm" : "xlsx";
            }
        });
    }

    /** Refuses, with a {@link FileAccessException}, a file that LibreOffice or Excel has open. */
    public static void requireUnlocked(Path out) {
        LockFiles.requireNone(out);
    }

    /** Each body closes the source before it returns, as Windows replaces no file that is open. */
    private static AtomicFile.Body splicer(StoredWorkbook source, Path out, Replacement replacement) {
        Path in = source.file();
        String from = extensionFor(source);
        String to = extensionOf(out);
        return switch (from + " to " + to) {
            case "fods to fods" -> file -> OdsWriter.spliceFlat(flat(in), replacement, file);
            case "fods to ods", "fods to ots" ->
                file -> OdsWriter.spliceFlatToPackage(flat(in), replacement, to.equals("ots"), file);
            case "ods to ods", "ods to ots" ->
                file -> {
                    try (Archive archive = Archive.of(in)) {
                        OdsWriter.splice(archive, replacement, to.equals("ots"), file);
                    }
                };
            case "xlsx to xlsx", "xlsx to xlsm", "xlsm to xlsm" ->
                file -> {
                    try (Archive archive = Archive.of(in)) {
                        XlsxWriter.splice(archive, replacement, to.equals("xlsm"), file);
                    }
                };
            case "xlsm to xlsx" ->
                throw new BadInputException(
                        Problem.of("spreadsheet.macros").with("source", in).in(out));
            default -> throw wrongExtension(out, in, from);
        };
    }

    /** Spreadsheet programs take two names that differ only in case for the same. */
    private static void requireFreeNames(StoredWorkbook source, Replacement replacement) {
        for (StoredSheet own : source.sheets()) {
            for (Sheet added : replacement.sheets()) {
                if (!replacement.removes(own.name()) && own.name().equalsIgnoreCase(added.name())) {
                    throw new UnusableFile(Problem.of("spreadsheet.sheet_taken")
                            .with("own", own.name())
                            .with("added", added.name()));
                }
            }
        }
    }

    private static XmlParts flat(Path file) {
        return name -> Files.newInputStream(file);
    }

    private static String extensionOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    private interface Reading<T> {
        T get() throws IOException;
    }

    private static <T> T reading(Path file, Reading<T> reading) {
        try {
            return reading.get();
        } catch (UnusableFile e) {
            throw refusal(file, e);
        } catch (PastLimit e) {
            throw new BadInputException(e.problem().in(file), e);
        } catch (IOException e) {
            throw FileAccessException.reading(file, e);
        } catch (UncheckedIOException e) {
            throw FileAccessException.reading(file, Objects.requireNonNull(e.getCause()));
        }
    }

    private static BadInputException refusal(Path file, UnusableFile why) {
        return new BadInputException(why.problem().in(file), why);
    }
}
