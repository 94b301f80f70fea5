package genehull.cad;

import genehull.drawing.Grid;
import genehull.drawing.Role;
import genehull.drawing.Wire;
import genehull.drawing.Wire.Kind;
import genehull.drawing.Wireframe;
import genehull.drawing.Xy;
import genehull.geometry.Mesh;
import genehull.geometry.Point;
import genehull.vessel.Vessel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Writes a boat for a CAD program: x forward from C0, y across, and z up from H0. */
public final class Export {
    private static final int FINENESS = 2;
    /** How far, in cm, a line of the DXF may stray from its curve. */
    private static final double LINE_TOLERANCE = 0.01;

    private static final Set<Kind> NOT_OF_THE_HULL =
            Set.of(Kind.ROOF, Kind.FOIL_OUTLINES, Kind.FOIL_SECTIONS, Kind.FOIL_THICKNESS);

    private final Vessel vessel;
    private final String name;
    private final boolean hullOnly;

    /** The formats, named as their files end. TXT is FREE!ship's, in metres; the others are in mm. */
    public enum Type {
        STL,
        OBJ,
        STEP,
        STP,
        DXF,
        TXT
    }

    private Export(Vessel vessel, String name, boolean hullOnly) {
        this.vessel = vessel;
        this.name = name;
        this.hullOnly = hullOnly;
    }

    /** All that the format can hold, each part in its place. STEP holds the hulls, and FREE!ship's text one hull. */
    public static Export ofBoat(Vessel vessel, String name) {
        return new Export(vessel, name, false);
    }

    /** One closed bare hull, with its deck and transom, about y = 0. */
    public static Export ofHull(Vessel vessel, String name) {
        return new Export(vessel, name, true);
    }

    public void write(Type type, OutputStream out) throws IOException {
        switch (type) {
            case STL -> MeshFiles.stl(meshes().values(), name, out);
            case OBJ -> MeshFiles.obj(meshes(), name, out);
            case STEP, STP -> step(out);
            case DXF -> lines().write(out);
            case TXT -> FreeShip.write(vessel, out);
        }
    }

    private List<Double> offsets() {
        return hullOnly ? List.of(0.0) : vessel.hullOffsets();
    }

    /** By name: hull, roof, keel, keel_2 and so on. */
    private Map<String, Mesh> meshes() {
        Map<String, Mesh> meshes = new LinkedHashMap<>();
        for (Vessel.Solid solid : vessel.solids(FINENESS)) {
            if (hullOnly && solid.part() == Vessel.Part.HULL) {
                Point back = new Point(0, -solid.side(), 0);
                return Map.of("hull", Slivers.removedFrom(solid.mesh().moved(back::plus)));
            }
            boolean board =
                    solid.part() == Vessel.Part.KEEL && vessel.boat().version().isCatamaran();
            String part = board ? "daggerboard" : solid.part().name().toLowerCase(Locale.ROOT);
            long earlier = meshes.keySet().stream()
                    .filter(known -> known.startsWith(part))
                    .count();
            meshes.put(earlier == 0 ? part : part + "_" + (earlier + 1), Slivers.removedFrom(solid.mesh()));
        }
        return meshes;
    }

    private void step(OutputStream out) throws IOException {
        StepText step = new StepText();
        List<Face> faces = HullFaces.of(vessel.hull());
        List<String> solids = offsets().stream()
                .map(offset -> StepSolid.add(step, name, faces, vessel.hull().transom(), offset))
                .toList();
        step.write(name, solids, out);
    }

    private Dxf lines() {
        Dxf dxf = new Dxf();
        List<Wire> wires = Wireframe.of(vessel, Grid.of(vessel.hull(), true), LINE_TOLERANCE).wires().stream()
                .filter(wire -> !hullOnly || !NOT_OF_THE_HULL.contains(wire.kind()))
                .flatMap(wire -> wire.bothSides().stream())
                .toList();
        for (double offset : offsets()) {
            Point shift = new Point(0, offset, 0);
            wires.forEach(wire -> dxf.line(layer(wire), wire.moved(shift::plus).points()));
        }
        double size = vessel.hull().lwl() / 50;
        double side = wires.stream()
                .flatMap(wire -> wire.points().stream())
                .mapToDouble(Point::y)
                .max()
                .orElseThrow();
        dxf.text(new Dxf.Layer("NAME", Dxf.Colour.BLACK), new Xy(0, -offsets().get(0) - side - 2 * size), size, name);
        return dxf;
    }

    private static Dxf.Layer layer(Wire wire) {
        return switch (wire.kind()) {
            case WATERLINES ->
                wire.role() == Role.DRY
                        ? new Dxf.Layer("WATERLINES_ABOVE", Dxf.Colour.BLUE)
                        : new Dxf.Layer(wire.role() == Role.H0 ? "WATERLINE_H0" : "WATERLINES_UNDER", Dxf.Colour.RED);
            case BUTTOCKS, KEEL_LINE -> new Dxf.Layer(wire.kind().name(), Dxf.Colour.GREEN);
            case SHEER -> new Dxf.Layer(wire.kind().name(), Dxf.Colour.BLUE);
            case CHINE -> new Dxf.Layer(wire.kind().name(), Dxf.Colour.MAGENTA);
            case STATIONS, TRANSOM, DECK, ROOF -> new Dxf.Layer(wire.kind().name(), Dxf.Colour.BLACK);
            case FOIL_OUTLINES, FOIL_SECTIONS, FOIL_THICKNESS ->
                new Dxf.Layer(wire.name().toUpperCase(Locale.ROOT), Dxf.Colour.GREY);
        };
    }
}
