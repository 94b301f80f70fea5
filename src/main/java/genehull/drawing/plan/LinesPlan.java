package genehull.drawing.plan;

import genehull.analysis.Figures;
import genehull.analysis.Results;
import genehull.boat.Boat;
import genehull.drawing.page.Page;
import genehull.drawing.page.Paper;
import genehull.drawing.page.Pdf;
import genehull.drawing.page.Svg;
import genehull.text.Numbers;
import genehull.text.Resources;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A boat's lines plan, on one sheet, at the largest round scale that fits. */
public record LinesPlan(String name, Page page) {
    /** The title block's figures: the path of each, and its label here. A boat may lack some. */
    private static final List<String> FIGURES = List.of(
            "hull.loa|Length overall",
            "hull.lwl|Waterline length",
            "total.beam|Beam overall",
            "hull.bwl|Waterline beam",
            "hull.tc|Hull draft",
            "keel.draft|Draft",
            "daggerboard.draft|Draft, boards down",
            "total.displacement|Displacement",
            "keel.mass|Keel mass",
            "hull.volume|Hull volume",
            "hull.cp|Prismatic coefficient",
            "hull.lcbFraction|Hull LCB",
            "hull.lcfFraction|LCF",
            "hull.waterplaneArea|Waterplane area",
            "hull.wettedArea|Hull wetted area",
            "total.wettedArea|Total wetted area",
            "sailplan.area|Sail triangles",
            "total.dlr|Displacement/length");

    /** The formats, named as their files end. */
    public enum Type {
        PDF,
        SVG,
        PNG
    }

    public static LinesPlan of(Results results, String name, Paper paper) {
        Boat boat = results.boat();
        Figures figures = Figures.of(boat.version());
        Map<String, String> shown = new LinkedHashMap<>();
        for (String line : FIGURES) {
            List<String> fields = Resources.fields(line);
            figures.find(fields.get(0))
                    .ifPresent(figure ->
                            figure.of(results).ifPresent(value -> shown.put(fields.get(1), figure.show(value))));
        }
        String subtitle = "Lines plan · " + boat.version().title();
        if (boat.has("bHu")) {
            subtitle += " · one of two hulls, " + Numbers.brief(boat.get("bHu")) + " m between centres";
        }
        return new LinesPlan(name, new PlanLayout(results.vessel(), paper).page(new TitleBlock(name, subtitle, shown)));
    }

    /** Returns a warning for any text that no font can show. */
    public List<String> write(Type type, OutputStream out) throws IOException {
        return switch (type) {
            case PDF -> Pdf.write(List.of(page), name, out);
            case PNG -> Pdf.writePng(page, out);
            case SVG -> {
                Svg.write(page, name, out);
                yield List.of();
            }
        };
    }
}
