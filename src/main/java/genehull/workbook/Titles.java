package genehull.workbook;

import genehull.boat.Version;
import genehull.io.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a workbook's version from the title at the top of its sheet, or else from its labels. */
final class Titles {
    private static final Pattern TITLE = Pattern.compile("genehull(?:[uv]e)?(sailboat|catamaran)v?(\\d\\d)?.*");
    private static final Pattern OTHER_CRAFT = Pattern.compile("genehull(?:[uv]e)?(dinghy|canoe|kayak|trimaran).*");

    private Titles() {}

    private static List<Label> above(Grid sheet) {
        return sheet.rows(0, sheet.first("Tc").map(Label::row).orElse(30)).labels();
    }

    static void refuseOtherCraft(Grid sheet, String file) {
        above(sheet).stream()
                .filter(label -> OTHER_CRAFT.matcher(label.name()).matches())
                .findFirst()
                .ifPresent(label -> {
                    throw new BadInputException(
                            file + ", " + sheet.place(label.address()) + ": \"" + sheet.text(label.address())
                                    + "\" is not supported. Only Gene-Hull Sailboat 3.0 to 3.5 and Catamaran 2.3 and 2.4 are.");
                });
    }

    /** {@code asked} is the version that the user gave, which overrides all else. */
    static Version version(Grid main, String file, Optional<Version> asked, Consumer<String> warn) {
        refuseOtherCraft(main, file);
        Map<String, Label> titles = new LinkedHashMap<>();
        for (Label label : above(main)) {
            Matcher title = TITLE.matcher(label.name());
            if (title.matches() && title.group(2) != null) {
                titles.putIfAbsent(
                        title.group(1) + "-" + title.group(2).charAt(0) + "."
                                + title.group(2).charAt(1),
                        label);
            }
        }
        String where = file + ", " + main.name() + ": ";
        if (asked.isPresent()) {
            if (!titles.isEmpty() && !titles.containsKey(asked.get().id())) {
                warn.accept("The title says " + titles.keySet().iterator().next() + ", but the workbook is read as "
                        + asked.get().id() + ", as asked.");
            }
            return asked.get();
        }
        if (titles.size() > 1) {
            throw new BadInputException(where + "the titles name " + String.join(" and ", titles.keySet())
                    + ". Say which it is with --as.");
        }
        Version byLabels = byLabels(main);
        if (titles.isEmpty()) {
            if (byLabels == Version.SAILBOAT_3_4) {
                throw new BadInputException(
                        where
                                + "there is no title with a version, and Sailboat 3.4 and 3.5 have the same inputs. Add --as sailboat-3.4 or --as sailboat-3.5.");
            }
            warn.accept("There is no title with a version. By its labels, this is " + byLabels.title() + ".");
            return byLabels;
        }
        return titled(titles.keySet().iterator().next(), byLabels, where, warn);
    }

    private static Version titled(String id, Version byLabels, String where, Consumer<String> warn) {
        return Stream.of(Version.values())
                .filter(version -> version.id().equals(id))
                .findFirst()
                .orElseGet(() -> {
                    if (!id.matches(byLabels.isCatamaran() ? "catamaran-2\\.3" : "sailboat-3\\.[123]")) {
                        throw new BadInputException(where + id
                                + " is not supported, and its formulas may differ. To read it as the nearest version all the same, add --as "
                                + byLabels.id() + ".");
                    }
                    warn.accept("This is " + id + ". It is read as " + byLabels.id()
                            + ", the nearest version with the same inputs; verify shows whether they agree.");
                    return byLabels;
                });
    }

    private static Version byLabels(Grid main) {
        Grid inputs = HullBlocks.section(main);
        if (inputs.has("Bhu") || inputs.has("C Hu av")) {
            return Version.CATAMARAN_2_4;
        }
        return inputs.has("C Hv av") ? Version.SAILBOAT_3_0 : Version.SAILBOAT_3_4;
    }
}
