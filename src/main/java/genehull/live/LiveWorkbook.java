package genehull.live;

import genehull.boat.Boat;
import genehull.boat.Examples;
import genehull.boat.Version;
import genehull.sheet.Sheet;
import genehull.workbook.Design;
import java.util.List;

/** The sheets of a workbook that calculates by itself. */
public final class LiveWorkbook {
    private LiveWorkbook() {}

    /** The worked example of a version, to start a design from. */
    public static List<Sheet> starting(Version version) {
        return sheets("", Examples.of(version), List.of());
    }

    /** For a boat, with these hulls in its storage. */
    public static List<Sheet> sheets(String name, Boat boat, List<Design> stored) {
        return List.of();
    }
}
