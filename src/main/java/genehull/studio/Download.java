package genehull.studio;

import genehull.analysis.Results;
import genehull.boat.Boat;
import genehull.cad.Export;
import genehull.cad.frames.Frames;
import genehull.cad.frames.Scantlings;
import genehull.drawing.page.Paper;
import genehull.drawing.plan.LinesPlan;
import genehull.hull.Hull;
import genehull.io.BadInputException;
import genehull.io.FileAccessException;
import genehull.job.Job;
import genehull.workbook.Design;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The files that the page hands out. A request names a kind and a format, and never a place. */
final class Download {
    private static final int MOST_FRAMES = 60;

    private enum Kind {
        WORKBOOK,
        LINES,
        FRAMES,
        CAD
    }

    private enum Book {
        ODS,
        XLSX
    }

    private Download() {}

    /** {@code source} is the workbook as last read, which gives the name and the stored hulls. */
    static Reply of(Request request, Job source) {
        Results results = request.draft().results();
        String name = source.design().name();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            switch (choice(request, "kind", Kind.class)) {
                case WORKBOOK -> workbook(results.boat(), source, choice(request, "format", Book.class), out);
                case LINES ->
                    LinesPlan.of(results, name, paper(request, Paper.A3))
                            .write(choice(request, "format", LinesPlan.Type.class), out);
                case FRAMES ->
                    frames(request, results.vessel().hull(), name)
                            .write(choice(request, "format", Frames.Type.class), paper(request, Paper.A4), out);
                case CAD ->
                    Export.ofBoat(results.vessel(), name).write(choice(request, "format", Export.Type.class), out);
            }
        } catch (IOException e) {
            throw new FileAccessException("The download could not be made: " + e.getMessage(), e);
        }
        return new Reply(200, "application/octet-stream", out.toByteArray());
    }

    private static <T extends Enum<T>> T choice(Request request, String name, Class<T> type) {
        Map<String, T> known = new LinkedHashMap<>();
        EnumSet.allOf(type).forEach(each -> known.put(each.name().toLowerCase(Locale.ROOT), each));
        return Optional.ofNullable(known.get(request.text(name)))
                .orElseThrow(() ->
                        new BadInputException(name + " must be one of: " + String.join(", ", known.keySet()) + "."));
    }

    private static Paper paper(Request request, Paper usual) {
        return request.has("paper") ? Paper.parse(request.text("paper")) : usual;
    }

    private static Frames frames(Request request, Hull hull, String name) {
        Scantlings usual = Scantlings.GUIDE;
        Scantlings sizes = new Scantlings(
                request.numberOr("hullThickness", usual.hullThickness()),
                request.numberOr("frameHeight", usual.frameHeight()),
                request.numberOr("deckThickness", usual.deckThickness()),
                request.numberOr("barHeight", usual.barHeight()));
        List<Double> xs = request.list("at", MOST_FRAMES).stream()
                .map(x -> Request.number(x, "Each of at"))
                .toList();
        return Frames.of(hull, name, xs, sizes);
    }

    /** As {@code solve} does, it keeps the hull that the work began from in the storage. */
    private static void workbook(Boat boat, Job source, Book format, OutputStream out) throws IOException {
        List<Design> storage = new ArrayList<>(source.project().stored());
        if (!boat.equals(source.results().boat())) {
            storage.add(Design.of(
                    Design.freeName("Before studio", storage), source.results().boat()));
        }
        Path folder = Files.createTempDirectory("genehull-studio");
        Path file = folder.resolve("studio." + format.name().toLowerCase(Locale.ROOT));
        // Ctrl-C skips the finally block, but not this.
        folder.toFile().deleteOnExit();
        file.toFile().deleteOnExit();
        try {
            new Job(source.project(), Design.of(source.design().name(), boat)).writeLive(file, storage, List.of());
            Files.copy(file, out);
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
    }
}
