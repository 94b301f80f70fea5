package genehull.sheet;

import java.nio.file.Path;
import java.util.List;

/**
 * What was read from a file.
 *
 * @param format told from the content, not from the file's name
 * @param sheets every sheet, in the file's order
 */
public record StoredWorkbook(Path file, Format format, List<StoredSheet> sheets) {}
