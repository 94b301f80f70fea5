package genehull.workbook.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import genehull.model.boat.Boat;
import genehull.model.boat.Examples;
import genehull.model.boat.Version;
import genehull.model.hull.Hull;
import genehull.shapes.cad.Jts;
import genehull.shapes.drawing.Xy;
import genehull.shapes.frames.Frame;
import genehull.shapes.frames.Outline;
import genehull.shapes.frames.Scantlings;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;

/** The live workbook's frame and control curves, beside Java's. */
@Tag("slow")
class FrameAndCurvesTest {
    private static final Map<String, Outline> TABLES =
            Map.of("skin", Outline.SKIN_OUTSIDE, "outer", Outline.FRAME_OUTSIDE, "inner", Outline.FRAME_INSIDE);

    @ParameterizedTest
    @MethodSource("genehull.workbook.live.HeelTest#boats")
    void aFrameIsTheOneThatJavaLofts(Boat start) {
        double lwl = start.get("lwl");
        for (double percent : List.of(0.0, 45.0, 90.0)) {
            Boat boat = start.with("frame.x", percent * lwl);
            Typing live = new Typing(boat);
            Frame frame = Frame.at(Hull.of(boat), percent * lwl, Scantlings.of(boat));
            TABLES.forEach((table, outline) -> {
                List<Double> ys = live.column(table, "y");
                List<Double> zs = live.column(table, "z");
                Geometry lofted = Jts.line(frame.rings(outline).get(0));
                List<Double> gaps = IntStream.range(0, ys.size())
                        .filter(i -> !ys.get(i).isNaN())
                        .mapToObj(i -> new Xy(ys.get(i), zs.get(i)))
                        .map(point -> lofted.distance(Jts.line(List.of(point, point))))
                        .toList();

                // In cm: 1 mm on a boat of 10 m.
                assertThat(gaps.stream().reduce(0.0, Math::max))
                        .as(table + " at " + percent)
                        .isLessThan(0.01 * lwl);
                assertThat(gaps).hasSizeGreaterThan(15);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "frame.x=901, from -60 to 900 cm",
        "frame.x=-100, from -60 to 900 cm",
        "frame.height=90 frame.barHeight=90, fill the section"
    })
    void aFrameThatCannotBeMadeSaysWhy(String change, String words) {
        Typing live = new Typing(Variants.with(Examples.of(Version.SAILBOAT_3_5), change));

        assertThat(live.problems()).contains(words);
        assertThat(live.holds("hasFrame")).isFalse();
        assertThat(live.holds("isSound")).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Version.class)
    void theControlCurvesAreThoseOfJavasHull(Version version) {
        Boat boat = Examples.of(version);
        Hull hull = Hull.of(boat);
        Typing live = new Typing(boat);
        double buttock = 50 * live.number("hull_bwl") / 3;
        Map<String, DoubleUnaryOperator> lines = Map.of(
                "waterLine", x -> hull.section(x).halfBreadth(0),
                "deepLine", x -> hull.section(x).halfBreadth(-boat.cm("tc") * 2 / 3),
                "sheerLine", x -> hull.section(x).sheerY(),
                "keelLine", x -> -hull.keelZ(x),
                "innerButtock", x -> -hull.section(x).heightAt(buttock));
        lines.forEach((table, line) -> {
            int row = live.column(table, "along").indexOf(60.0);
            double x = 0.6 * hull.lwl();
            double slope = (line.applyAsDouble(x + 1) - line.applyAsDouble(x - 1)) / 2;
            double bend = 2 * line.applyAsDouble(x) - line.applyAsDouble(x + 1) - line.applyAsDouble(x - 1);

            assertThat(Math.abs(live.column(table, "angle").get(row)))
                    .as(table)
                    .isCloseTo(Math.toDegrees(Math.atan(Math.abs(slope))), within(0.1));
            assertThat(live.column(table, "bend").get(row))
                    .as(table)
                    .isCloseTo(hull.lwl() * bend / Math.pow(1 + slope * slope, 1.5), within(0.03));
            List<Double> along = live.column(table, "along");
            for (String column : List.of("angle", "bend")) {
                List<Double> graph = live.column(table, column);
                assertThat(graph)
                        .as("past its ends, %s stays at its last %s", table, column)
                        .isEqualTo(along.stream()
                                .map(at -> graph.get(live.column(table, "x").indexOf(at)))
                                .toList());
            }
        });
    }
}
