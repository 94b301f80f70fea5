package genehull.cad.frames;

import genehull.cad.Dxf;
import genehull.drawing.Box;
import genehull.drawing.Names;
import genehull.drawing.Xy;
import genehull.drawing.page.Paper;
import genehull.drawing.page.Pdf;
import genehull.hull.Hull;
import genehull.io.BadInputException;
import genehull.sheet.Sheet;
import genehull.sheet.ods.NewOds;
import genehull.sheet.xlsx.XlsxWriter;
import genehull.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
        List<Frame> frames = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Set<String> places = new HashSet<>();
        for (double x : new TreeSet<>(xs)) {
            try {
                if (places.add(Numbers.brief(x))) {
                    frames.add(Frame.at(hull, x, sizes));
                }
            } catch (BadInputException e) {
                faults.add(e.getMessage());
            }
        }
        if (frames.isEmpty() || !faults.isEmpty()) {
            throw new BadInputException(xs.isEmpty() ? "Give the x of at least one frame." : String.join("\n", faults));
        }
        return new Frames(name, frames);
    }

    /** The paper matters only to a PDF. Returns a warning for any text that no font can show. */
    public List<String> write(Type type, Paper paper, OutputStream out) throws IOException {
        switch (type) {
            case PDF -> {
                return Pdf.write(
                        frames.stream()
                                .flatMap(frame -> Tiles.pages(frame, name, paper).stream())
                                .toList(),
                        name,
                        out);
            }
            case DXF -> drawing().write(out);
            case ODS -> NewOds.write(tables(), out);
            case XLSX -> XlsxWriter.create(tables(), out);
        }
        return List.of();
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
        Box all = frames.stream()
                .map(Frame::bounds)
                .reduce(new Box(0, 0, 0, 0), Box::with)
                .grown(10);
        dxf.flatLine(
                new Dxf.Layer("CENTRE_LINE", Dxf.Colour.GREY), List.of(new Xy(0, all.bottom()), new Xy(0, all.top())));
        dxf.flatLine(
                new Dxf.Layer("WATERLINE_H0", Dxf.Colour.RED), List.of(new Xy(all.left(), 0), new Xy(all.right(), 0)));
        Xy caption = new Xy(all.left(), all.bottom() - 8);
        dxf.text(new Dxf.Layer("NAME", Dxf.Colour.BLACK), caption, 4, name);
        for (Frame frame : frames) {
            String prefix = "X" + Numbers.brief(frame.x()).replace('.', '_') + "_";
            for (Outline outline : Outline.values()) {
                frame.rings(outline)
                        .forEach(ring -> dxf.flatLine(new Dxf.Layer(prefix + outline, outline.colour), ring));
            }
            caption = caption.plus(0, -5);
            dxf.text(
                    new Dxf.Layer(prefix + "NOTE", Dxf.Colour.BLACK),
                    caption,
                    2.5,
                    frame.title() + ". " + frame.notes());
        }
        return dxf;
    }
}
