package genehull.shapes.drawing;

import genehull.spreadsheet.cells.Address;
import genehull.spreadsheet.cells.Area;
import genehull.spreadsheet.cells.Chart;
import genehull.spreadsheet.cells.Sheet;
import genehull.spreadsheet.cells.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Makes native charts of views, and puts their points in a sheet's cells, side by side from a given place. */
public final class Charts {
    /** The grid's pitch on paper is at least this, in cm. */
    private static final double PITCH = 1;

    private static final Style NUMBER = Style.PLAIN.decimals(2).sized(8).coloured(0x66707A);
    private static final Style HEADING = Style.PLAIN.sized(8).bold();

    private final Sheet sheet;
    private Address next;

    /** The points go from {@code firstCell} down and to the right. */
    public Charts(Sheet sheet, Address firstCell) {
        this.sheet = sheet;
        this.next = firstCell;
    }

    /** An axis that holds these values, and ends on multiples of the step. */
    public static Chart.Axis axis(String title, double min, double max, double step) {
        double first = Math.floor(min / step + 1e-6) * step;
        return new Chart.Axis(title, first, Math.max(first + step, Math.ceil(max / step - 1e-6) * step), step);
    }

    /** About the largest scale, as its n of 1:n, at which a view's {@link #picture} is no larger than this, in cm. */
    public static double scaleToFit(View view, double width, double height) {
        Box box = view.bounds();
        double scale = Math.max(box.width() / width, box.height() / height);
        while (length(across(view, box, scale)) > width * scale || length(up(view, box, scale)) > height * scale) {
            scale *= 1.01;
        }
        return scale;
    }

    /** The x axis of a view's {@link #picture}. */
    public static Chart.Axis across(View view, double scale) {
        return across(view, view.bounds(), scale);
    }

    private static Chart.Axis across(View view, Box bounds, double scale) {
        return axis(view.xTitle(), bounds.left(), bounds.right(), Round.step(PITCH * scale));
    }

    private static Chart.Axis up(View view, Box bounds, double scale) {
        return axis(view.yTitle(), bounds.bottom(), bounds.top(), Round.step(PITCH * scale));
    }

    public static double length(Chart.Axis axis) {
        return axis.max() - axis.min();
    }

    /** A view at 1:{@code scale} on both axes, with a square grid. */
    public Chart picture(View view, Address anchor, double scale, boolean legend) {
        Box box = view.bounds();
        Chart.Axis x = across(view, box, scale);
        Chart.Axis y = up(view, box, scale);
        return new Chart(view.title(), anchor, length(x) / scale, length(y) / scale, x, y, series(view), legend);
    }

    /** A graph on the given x axis, with a plot of this size in cm. */
    public Chart graph(View view, Address anchor, Chart.Axis x, double width, double height) {
        Box box = view.bounds();
        double low = Math.min(0, box.bottom());
        Chart.Axis y = axis(view.yTitle(), low, box.top(), Round.step(Math.max(1e-6, box.top() - low) / 7));
        List<Chart.Series> series = series(view);
        return new Chart(view.title(), anchor, width, height, x, y, series, series.size() > 1);
    }

    /** One for each role, with an empty row between its lines. */
    private List<Chart.Series> series(View view) {
        Map<Role, List<Polyline>> byRole =
                view.lines().stream().collect(Collectors.groupingBy(Polyline::role, TreeMap::new, Collectors.toList()));
        sheet.text(next, view.title(), HEADING);
        double largest = view.lines().stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(point -> Math.abs(point.y()))
                .reduce(0, Math::max);
        Style heights = NUMBER.decimals(Round.decimals(largest, 2));
        List<Chart.Series> series = new ArrayList<>();
        byRole.forEach((role, lines) -> {
            String first = lines.get(0).name();
            String name = lines.stream().allMatch(line -> line.name().equals(first)) ? first : role.title();
            sheet.text(next.plus(1, 0), name, NUMBER);
            Address top = next.plus(2, 0);
            int row = 0;
            for (Polyline line : lines) {
                for (Xy point : line.points()) {
                    sheet.number(top.plus(row, 0), point.x(), NUMBER);
                    sheet.number(top.plus(row++, 1), point.y(), heights);
                }
                row++;
            }
            Area x = Area.column(top, row - 1);
            Area y = Area.column(top.plus(0, 1), row - 1);
            series.add(new Chart.Series(name, sheet.name(), x, y, role.colour(), role.weight()));
            next = next.plus(0, 2);
        });
        return series;
    }
}
