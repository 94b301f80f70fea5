package genehull.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import genehull.geometry.Spacing;
import genehull.io.BadInputException;
import genehull.model.analysis.Results;
import genehull.model.boat.Boat;
import genehull.model.boat.Examples;
import genehull.model.boat.Input;
import genehull.model.boat.InvalidBoatException;
import genehull.model.boat.Usage;
import genehull.model.boat.Version;
import genehull.model.hull.Hull;
import genehull.model.vessel.Vessel;
import genehull.problem.Wording;
import genehull.shapes.cad.Export;
import genehull.shapes.cad.ExportOptions;
import genehull.shapes.drawing.page.Measure;
import genehull.shapes.drawing.page.Paper;
import genehull.shapes.drawing.plan.LinesPlan;
import genehull.shapes.frames.Bevel;
import genehull.shapes.frames.Frame;
import genehull.shapes.frames.Frames;
import genehull.shapes.frames.Scantlings;
import genehull.shapes.kit.Kit;
import genehull.shapes.kit.KitFiles;
import genehull.shapes.kit.Materials;
import genehull.shapes.kit.Timber;
import genehull.shapes.panels.BuiltHull;
import genehull.shapes.panels.Panels;
import genehull.shapes.panels.Stock;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.xlsx.NewXlsx;
import genehull.testing.RandomBoats;
import genehull.work.Lazy;
import genehull.workbook.design.Design;
import genehull.workbook.report.JavaSheets;
import genehull.workbook.report.ResultsJson;
import genehull.workbook.report.SailingFile;
import genehull.workbook.report.SailingSheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every boat that is accepted gives each output, or a refusal. {@code -Dboats=500} tries more. */
@Tag("slow")
class UnusualBoatsTest {
    private static final Pattern NOT_A_NUMBER = Pattern.compile("\\b(NaN|Infinity)\\b");

    private interface Output {
        void write(OutputStream out) throws IOException;
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("boats", 8));
    }

    /** A random boat with up to thirteen inputs far out of their usual ranges. */
    private static Boat unusual(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Boat boat = RandomBoats.of(seed);
        List<Input> inputs = boat.inputs().stream()
                .filter(new Usage(boat)::uses)
                .filter(input -> !input.valid().whole())
                .toList();
        List<Input> ofHull = inputs.stream()
                .filter(input -> input.block().isHull() && input.unit().isEmpty())
                .toList();
        for (int changed = 0, tries = 0; changed < 2 + 5 * seed % 12 && tries < 100; tries++) {
            List<Input> among = changed % 2 == 0 ? ofHull : inputs;
            Input input = among.get(random.nextInt(among.size()));
            double value = boat.get(input.key()) * Math.pow(30, random.nextDouble(-1, 1));
            try {
                boat = Vessel.of(boat.with(input.key(), Math.min(input.valid().max(), value)))
                        .boat();
                changed++;
            } catch (InvalidBoatException refused) {
                continue;
            }
        }
        return boat;
    }

    private static Map<String, Output> outputs(Results results) {
        Vessel vessel = results.vessel();
        Hull hull = vessel.hull();
        Map<String, Output> outputs = new LinkedHashMap<>();
        Supplier<LinesPlan> plan = new Lazy<>(() -> LinesPlan.of(results, "", Paper.A3));
        Stream.of(LinesPlan.Type.SVG, LinesPlan.Type.PDF, LinesPlan.Type.DXF)
                .forEach(type -> outputs.put("lines " + type, out -> plan.get().write(type, out)));
        double size = hull.lwl() / 2000;
        for (double share : new double[] {0.02, 0.5, 0.93}) {
            Supplier<Frames> frames = new Lazy<>(() -> Frames.of(
                    hull,
                    "",
                    List.of(Spacing.between(hull.aftX(), hull.lwl(), share)),
                    new Scantlings(size, size, size, size, share == 0.5)));
            Stream.of(Frames.Type.DXF, Frames.Type.PDF, Frames.Type.XLSX)
                    .forEach(type -> outputs.put(
                            "frame " + share + " " + type, out -> frames.get().write(type, Paper.A0, out)));
        }
        Supplier<Panels> panels = new Lazy<>(() -> Panels.of(results, "", OptionalInt.empty(), Stock.USUAL));
        Stream.of(Panels.Type.DXF, Panels.Type.PDF, Panels.Type.TXT, Panels.Type.XLSX)
                .forEach(type ->
                        outputs.put("panels " + type, out -> panels.get().write(type, Paper.A0, out)));
        outputs.put("panels JSON", out -> text(panels.get().json(List.of()).toString(), out));
        outputs.put("kit", out -> {
            BuiltHull built = BuiltHull.of(vessel, OptionalInt.empty(), size);
            Optional<Timber> timber = Optional.of(new Timber(4 * size, 2 * size));
            Scantlings sizes = new Scantlings(size, 8 * size, size, 8 * size);
            Materials materials = new Materials(sizes, size, timber, timber, timber, Stock.USUAL, 500, 200);
            Kit kit = new Kit(results, "", built, Kit.evenly(built, 5), materials);
            text(kit.json(List.of()).toString(), out);
            out.write(new KitFiles(kit, Paper.ROLL, List.of()).files().get("parts.dxf"));
        });
        Export export = Export.ofBoat(vessel, "");
        EnumSet.complementOf(EnumSet.of(Export.Type.STP))
                .forEach(type -> outputs.put("export " + type, out -> export.write(type, out)));
        OptionalDouble none = OptionalDouble.empty();
        outputs.put(
                "joined",
                out -> export.with(new ExportOptions(true, none, Measure.USUAL, none))
                        .write(Export.Type.STL, out));
        outputs.put(
                "skin",
                out -> export.with(new ExportOptions(false, OptionalDouble.of(5 * size), Measure.USUAL, none))
                        .write(Export.Type.STL, out));
        Supplier<SailingFile> polar = new Lazy<>(() -> new SailingFile(
                "", results.requireSailing(), results.requireSailing().polars(List.of(6.0, 40.0))));
        Stream.of(SailingFile.Type.POL, SailingFile.Type.TXT, SailingFile.Type.SVG)
                .forEach(type -> outputs.put("polar " + type, out -> polar.get().write(type, out)));
        outputs.put(
                "JSON",
                out -> text(
                        ResultsJson.of(results, Wording.PLAIN.of(results.warnings()), List.of())
                                .toString(),
                        out));
        outputs.put("Java sheets", out -> NewXlsx.write(sheets(results), out));
        return outputs;
    }

    private static List<Sheet> sheets(Results results) {
        List<Sheet> sheets = new ArrayList<>(JavaSheets.of(
                Design.of("Odd", results.boat()), results, List::of, List.of(), () -> new Sheet("Check"), ""));
        sheets.add(SailingSheet.of("Odd", results));
        return sheets;
    }

    private static void text(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void assertGivesEachOutput(Boat boat) {
        Results results = Results.of(boat);
        Map<String, String> failures = new LinkedHashMap<>();
        List<String> written = new ArrayList<>();
        outputs(results).forEach((name, output) -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                output.write(out);
                boolean binary = name.matches(".*(PDF|XLSX|STL|joined|skin|sheets)");
                if (out.size() == 0
                        || (!binary
                                && NOT_A_NUMBER
                                        .matcher(out.toString(StandardCharsets.ISO_8859_1))
                                        .find())) {
                    failures.put(name, "is empty, or holds no number");
                }
                written.add(name);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).doesNotContain("undefined");
            } catch (IOException | RuntimeException crash) {
                failures.put(
                        name,
                        crash + " at "
                                + Stream.of(crash.getStackTrace())
                                        .filter(at -> at.getClassName().startsWith("genehull"))
                                        .limit(4)
                                        .toList());
            }
        });
        assertThat(failures)
                .as(
                        "%s",
                        results.uprightWarnings().stream()
                                .filter(each -> each.code().equals("input.unusual"))
                                .toList())
                .isEmpty();
        assertThat(written).contains("lines SVG", "export STL", "JSON", "Java sheets");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anUnusualBoatGivesEachOutputOrARefusal(long seed) {
        assertGivesEachOutput(unusual(seed));
    }

    @ParameterizedTest
    @ValueSource(doubles = {12, 20})
    void soDoesOneWithAFlatFloor(double power) {
        Boat boat = Examples.of(Version.SAILBOAT_3_5).with("pe2Mid", power);
        assertGivesEachOutput(boat);
        List<Bevel> bevels = Frame.at(Hull.of(boat), 400, Scantlings.GUIDE).bevels();
        assertThat(bevels).hasSize(8);
        // The floor is level across, and amidships along the hull too.
        assertThat(bevels.get(0).outwards().y()).isLessThan(-0.999);
        assertThat(bevels.get(0).degrees()).isBetween(-0.1, 0.1);
    }
}
