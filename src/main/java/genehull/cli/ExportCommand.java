package genehull.cli;

import genehull.cad.Export;
import genehull.drawing.Extension;
import genehull.io.AtomicFile;
import genehull.io.BadInputException;
import genehull.job.Job;
import genehull.job.Outputs;
import genehull.vessel.Vessel;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.cli.Options;

/** Writes the boat's geometry for a CAD program. */
final class ExportCommand implements Command {
    @Override
    public Help help() {
        return new Help("export", "FILE -o OUT [--part hull]", """
                Write the geometry for a CAD program, in mm.
                .stl and .obj hold every part as a closed mesh; .step the hulls as smooth solids; .dxf the lines in 3D;
                .txt one hull's stations for FREE!ship, in metres.""", "boat.ods --part hull -o hull.step");
    }

    @Override
    public Options options() {
        return Flags.readingABoat()
                .addOption(Flags.output("the file to write: .stl, .obj, .step, .dxf or .txt"))
                .addOption(Flags.valued("part", "hull", "only one closed bare hull, with its deck and transom"))
                .addOption(Flags.valued("title", "TEXT", "the boat's name; by default the workbook's"));
    }

    @Override
    public int run(Invocation invocation) {
        Path out = invocation.requiredOutput();
        Export.Type type = Extension.of(out, Export.Type.class);
        Optional<String> part = invocation.value("part");
        if (part.isPresent() && !part.get().equalsIgnoreCase("hull")) {
            throw new BadInputException(
                    "--part " + part.get() + " is not known. Give --part hull, or leave it out for the whole boat.");
        }
        Job job = invocation.job();
        Outputs.requireOther(out, invocation.file());
        invocation.warn(job.shapeWarnings());
        Vessel vessel = job.results().vessel();
        String name = invocation.value("title").orElse(job.design().name());
        Export export = part.isPresent() ? Export.ofHull(vessel, name) : Export.ofBoat(vessel, name);
        AtomicFile.write(out, file -> export.write(type, file));
        invocation.out().println("Wrote " + out);
        return Exit.DONE;
    }
}
