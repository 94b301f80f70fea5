package genehull.shapes.panels;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import genehull.model.analysis.Figures;
import genehull.model.analysis.Results;
import genehull.problem.Problem;
import genehull.problem.Term;
import genehull.shapes.cad.Tiles;
import genehull.shapes.drawing.LinesGrid;
import genehull.shapes.drawing.page.Page;
import genehull.shapes.drawing.page.Paper;
import genehull.shapes.drawing.page.Pdf;
import genehull.shapes.drawing.page.Svg;
import genehull.spreadsheet.ods.NewOds;
import genehull.spreadsheet.xlsx.NewXlsx;
import genehull.text.Numbers;
import genehull.work.Lazy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A boat's skin as flat panels, with what they make of the boat, ready to be written. */
public final class Panels {
    /** The first sheet of a workbook of panels, which lists them. */
    public static final String FIRST_SHEET = "Panels";

    /** The stretch that plywood is taken to bear: that of a panel whose two edges are twisted by 9° to each other. */
    public static final double PLYWOOD_STRAIN = 0.003;

    private static final List<Integer> COUNTS_TRIED =
            List.of(1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, Planking.MOST_STRAKES);

    private final Results results;
    private final String name;
    private final BuiltHull built;
    private final Planking planking;
    private final List<Panel> panels;
    private final Stock stock;
    private final Lazy<List<Nest>> sheets;
    private final Lazy<List<Problem>> warnings = new Lazy<>(this::judge);

    /** The formats, named as their files end. SVG and PNG hold the overview alone, and TXT the seams for FREE!ship. */
    public enum Type {
        PDF,
        DXF,
        ODS,
        XLSX,
        SVG,
        PNG,
        TXT
    }

    private Panels(Results results, String name, BuiltHull built, List<LinesGrid.Station> marked, Stock stock) {
        this.results = results;
        this.name = name;
        this.built = built;
        this.stock = stock;
        planking = built.planking();
        panels = Unrolling.panels(built, marked);
        sheets = new Lazy<>(() ->
                Nest.of(IntStream.range(0, panels.size()).mapToObj(this::cutout).toList(), stock));
    }

    /** The panels of a built hull, marked where frames stand at these x; or at the stations, if there are none. */
    public static Panels of(Results results, String name, BuiltHull built, List<Double> frames, Stock stock) {
        built.requireFrames(frames);
        return new Panels(
                results,
                name,
                built,
                frames.isEmpty() ? LinesGrid.of(built.hull(), false).stations() : stations(frames),
                stock);
    }

    /** Those of a skin that has no thickness, marked at the stations. */
    public static Panels of(Results results, String name, OptionalInt strakes, Stock stock) {
        return of(results, name, BuiltHull.of(results.vessel(), strakes, 0), List.of(), stock);
    }

    static List<LinesGrid.Station> stations(List<Double> frames) {
        return frames.stream()
                .sorted()
                .distinct()
                .map(x -> new LinesGrid.Station("X" + Numbers.brief(x), x, false))
                .toList();
    }

    String name() {
        return name;
    }

    /** Those of one side from the keel up, and then the whole transom. */
    public List<Panel> panels() {
        return panels;
    }

    public int strakes() {
        return planking.strakes();
    }

    Stock stock() {
        return stock;
    }

    List<Nest> sheets() {
        return sheets.get();
    }

    private Cutout cutout(int panel) {
        return panels.get(panel)
                .cutout(Integer.toString(panel + 1), results.vessel().hullCount());
    }

    List<Piece> pieces(int panel) {
        return Piece.of(cutout(panel), panel, stock);
    }

    /** Of one hull under H0, to the outside of the skin, in m³. */
    public double volume() {
        return planking.volume() / 1e6;
    }

    public double designedVolume() {
        return planking.designedVolume() / 1e6;
    }

    private double figure(String path) {
        return Figures.of(results.boat().version())
                .find(path)
                .orElseThrow()
                .of(results)
                .orElseThrow();
    }

    /** At H0, in kg, with the foils: the design's, less what the flat panels cut off its hulls. */
    private double displacement() {
        double lost = (designedVolume() - volume()) * results.vessel().hullCount();
        return figure("total.displacement") * (1 - lost / figure("total.volume"));
    }

    /** Three sentences: the sheets that are needed, the displacement as built, and the face that they are cut to. */
    public List<String> summary() {
        int count = sheets().size();
        return List.of(
                "The boat takes " + count + (count == 1 ? " sheet of " : " sheets of ")
                        + stock.describe()
                        + (stock.scarf() > 0
                                ? ", with scarfs of " + Numbers.brief(10 * stock.scarf()) + " mm"
                                : ", with butt joints")
                        + ". The deck is not counted.",
                afloat(),
                "The panels are cut to the inside of a skin of " + Numbers.brief(10 * built.skin()) + " mm.");
    }

    /** A sentence on how she floats as built. */
    public String afloat() {
        double sinkage = 100 * (designedVolume() - volume()) / figure("hull.waterplaneArea");
        return "As built it displaces " + Numbers.significant(displacement(), 4) + " kg at H0, against "
                + Numbers.significant(figure("total.displacement"), 4) + " kg as designed"
                + (Math.abs(sinkage) < 0.005
                        ? "."
                        : ", and floats about " + Panel.millimetres(Math.abs(sinkage))
                                + (sinkage < 0 ? " mm higher." : " mm deeper."));
    }

    /** A warning for each part that would stretch or bend plywood too far, with a remedy. */
    public List<Problem> warnings() {
        return warnings.get();
    }

    private List<Problem> judge() {
        List<Problem> found = new ArrayList<>();
        Panel worst = panels.subList(0, strakes()).stream()
                .max(Comparator.comparingDouble(Panel::strain))
                .orElseThrow();
        if (worst.strain() > PLYWOOD_STRAIN) {
            Problem remedy = COUNTS_TRIED.stream()
                    .filter(count -> count > strakes()
                            && Planking.of(planking.hull(), count).bottomStrain() <= PLYWOOD_STRAIN)
                    .findFirst()
                    .map(count -> Problem.of("panels.moreStrakes").with("strakes", count))
                    .orElse(Problem.of("panels.noStrakes").with("strakes", Planking.MOST_STRAKES));
            found.add(stretched("panels.bottomStretches", worst).with("remedy", remedy));
        }
        if (planking.hull().hasChine() && panels.get(strakes()).strain() > PLYWOOD_STRAIN) {
            found.add(stretched("panels.topsideStretches", panels.get(strakes())));
        }
        found.addAll(tooTight(panels));
        return found;
    }

    /** A warning for the one of these panels that is furthest past the bend that plywood takes. */
    public static List<Problem> tooTight(List<Panel> panels) {
        return panels.stream()
                .filter(panel -> panel.fit().bend().isTooTight())
                .min(Comparator.comparingDouble(panel ->
                        panel.fit().bend().radius() / panel.fit().bend().least()))
                .map(panel -> Problem.of("panels.tooTight")
                        .with("panel", panel.title())
                        .with(
                                "radius",
                                Term.Amount.significant(panel.fit().bend().radius() / 100, "m", 2))
                        .with(
                                "least",
                                Term.Amount.significant(panel.fit().bend().least() / 100, "m", 2)))
                .stream()
                .toList();
    }

    public static Problem stretched(String code, Panel panel) {
        return Problem.of(code)
                .with("panel", panel.title())
                .with("strain", Term.Amount.fixed(100 * panel.strain(), "%", 2))
                .with("limit", Term.Amount.fixed(100 * PLYWOOD_STRAIN, "%", 2));
    }

    /** In m, m², m³ and kg. {@code others} are warnings about the boat, which come before those about its panels. */
    public ObjectNode json(List<String> others) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("strakes", strakes());
        ArrayNode list = json.putArray("panels");
        panels.forEach(panel -> PanelJson.fill(list.addObject(), panel));
        json.put("sheets", sheets().size())
                .put("skin", built.skin() / 100)
                .put("volume", volume())
                .put("designedVolume", designedVolume())
                .put("displacement", displacement())
                .put("designedDisplacement", figure("total.displacement"));
        Stream.concat(others.stream(), warnings().stream().map(Problem::message))
                .forEach(json.putArray("warnings")::add);
        return json;
    }

    /** The overview, and then each panel at full size. */
    public List<Page> pages(Paper paper) {
        List<Page> pages = new ArrayList<>(List.of(Overview.page(this, paper.sheet())));
        for (int i = 0; i < panels.size(); i++) {
            pages.addAll(Tiles.pages(Patterns.template(panels.get(i), pieces(i)), name, paper));
        }
        return pages;
    }

    /** The paper matters to PDF, SVG and PNG. Returns a warning for any text that no font can show. */
    public List<Problem> write(Type type, Paper paper, OutputStream out) throws IOException {
        switch (type) {
            case PDF -> {
                return Pdf.write(pages(paper), name, out);
            }
            case PNG -> {
                return Pdf.writePng(Overview.page(this, paper.sheet()), out);
            }
            case SVG -> Svg.write(Overview.page(this, paper.sheet()), name, out);
            case DXF -> Patterns.drawing(this).write(out);
            case TXT -> Chines.write(planking, results.vessel(), out);
            case ODS -> NewOds.write(PanelTable.sheets(this), out);
            case XLSX -> NewXlsx.write(PanelTable.sheets(this), out);
        }
        return List.of();
    }
}
