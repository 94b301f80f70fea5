package genehull.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What was read from a file.
 *
 * @param format told from the content, not from the file's name
 * @param sheets every sheet, in the file's order
 */
public record StoredWorkbook(Path file, Format format, List<StoredSheet> sheets) {
    /** What reading these sheets would give, once they were written to {@code file}. */
    public static StoredWorkbook of(Path file, Format format, List<Sheet> sheets) {
        return new StoredWorkbook(
                file, format, sheets.stream().map(StoredWorkbook::asStored).toList());
    }

    private static StoredSheet asStored(Sheet sheet) {
        NavigableMap<Address, Stored> cells = new TreeMap<>();
        sheet.cells().forEach((address, cell) -> {
            if (cell.content() instanceof Content.Numeric number) {
                cells.put(address, new Stored.Numeric(number.value(), false, false));
            } else if (cell.content() instanceof Content.Formula) {
                cells.put(address, new Stored.Uncalculated());
            } else if (cell.content() instanceof Content.Text text
                    && !text.text().isBlank()) {
                cells.put(address, new Stored.Text(text.text()));
            }
        });
        return new StoredSheet(sheet.name(), cells);
    }

    public Optional<Stored> at(String sheetName, Address address) {
        return sheets.stream()
                .filter(sheet -> sheet.name().equals(sheetName))
                .findFirst()
                .flatMap(sheet -> sheet.at(address));
    }
}
