package genehull.shapes.frames;

import genehull.io.BadInputException;
import genehull.model.hull.Hull;
import genehull.problem.Problem;
import genehull.shapes.cad.Tiles;
import genehull.shapes.drawing.Box;
import genehull.shapes.drawing.Names;
import genehull.shapes.drawing.Xy;
import genehull.shapes.drawing.page.Dxf;
import genehull.shapes.drawing.page.Page;
import genehull.shapes.drawing.page.Paper;
import genehull.shapes.drawing.page.Pdf;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.ods.NewOds;
import genehull.spreadsheet.xlsx.NewXlsx;
import genehull.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** A boat's frames, ready to be written. */
public record Frames(String name, List<Frame> frames) {
    /** The first sheet of a workbook of frames, which lists them. */
    public static final String FIRST_SHEET = "Frames";

    /** The formats, named as their files end. */
    public enum Type {
        PDF,
        DXF,
        ODS,
        XLSX
    }

    /**
     * The frames at these x, in cm, from aft forward. An x given twice counts once.
     *
     * @throws BadInputException with a line for each frame that cannot be made
     */
    public static Frames of(Hull hull, String name, List<Double> xs, Scantlings sizes) {
        return of(name, xs, x -> Frame.at(hull, x, sizes));
    }

    /** The same, of frames that are lofted in another way. */
    public static Frames of(String name, List<Double> xs, DoubleFunction<Frame> lofting) {
        List<Frame> frames = new ArrayList<>();
        List<Problem> faults = new ArrayList<>();
        Set<String> places = new HashSet<>();
        for (double x : new TreeSet<>(xs)) {
            try {
                if (places.add(Numbers.brief(x))) {
                    frames.add(lofting.apply(x));
                }
            } catch (BadInputException e) {
                faults.addAll(e.problems());
            }
        }
        if (frames.isEmpty() || !faults.isEmpty()) {
            throw new BadInputException(xs.isEmpty() ? List.of(Problem.of("frames.none")) : faults);
        }
        return new Frames(name, frames);
    }

    /** The paper matters only to a PDF. Returns a warning for any text that no font can show. */
    public List<Problem> write(Type type, Paper paper, OutputStream out) throws IOException {
        switch (type) {
            case PDF -> {
                return Pdf.write(pages(paper), name, out);
            }
            case DXF -> drawing().write(out);
            case ODS -> NewOds.write(tables(), out);
            case XLSX -> NewXlsx.write(tables(), out);
        }
        return List.of();
    }

    /** Half of each frame, at full size. */
    public List<Page> pages(Paper paper) {
        return frames.stream()
                .flatMap(frame -> Tiles.pages(frame.template(), name, paper).stream())
                .toList();
    }

    private List<Sheet> tables() {
        String title = Names.printable(name);
        return Stream.concat(
                        Stream.of(FrameTable.index(frames, title)),
                        frames.stream().map(frame -> FrameTable.of(frame, title)))
                .toList();
    }

    /** As on a loft floor: all frames about one centre line and one waterline, each on layers of its own. */
    private Dxf drawing() {
        Dxf dxf = new Dxf();
        Box all = frames.stream().map(Frame::bounds).reduce(new Box(0, 0, 0, 0), Box::with);
        double size = Math.max(all.width(), all.height()) / 60;
        all = all.grown(2.5 * size);
        dxf.flatLine(
                new Dxf.Layer("CENTRE_LINE", Dxf.Colour.GREY), List.of(new Xy(0, all.bottom()), new Xy(0, all.top())));
        dxf.flatLine(
                new Dxf.Layer("WATERLINE_H0", Dxf.Colour.RED), List.of(new Xy(all.left(), 0), new Xy(all.right(), 0)));
        Xy caption = new Xy(all.left(), all.bottom() - 2 * size);
        dxf.text(new Dxf.Layer("NAME", Dxf.Colour.BLACK), caption, size, name);
        for (Frame frame : frames) {
            String prefix = "X" + Numbers.brief(frame.x()).replace('.', '_') + "_";
            for (Outline outline : Outline.values()) {
                frame.rings(outline)
                        .forEach(ring -> dxf.flatLine(new Dxf.Layer(prefix + outline, outline.colour), ring));
            }
            for (Bevel bevel : frame.bevels()) {
                Dxf.Layer layer = new Dxf.Layer(prefix + "BEVEL", Dxf.Colour.MAGENTA);
                dxf.flatLine(layer, List.of(bevel.at(), bevel.outside(size / 2)));
                dxf.text(layer, bevel.outside(size).plus(0, -size / 4), size / 2, bevel.text());
            }
            caption = caption.plus(0, -1.25 * size);
            dxf.text(
                    new Dxf.Layer(prefix + "NOTE", Dxf.Colour.BLACK),
                    caption,
                    0.6 * size,
                    frame.title() + ". " + frame.notes());
        }
        return dxf;
    }
}
