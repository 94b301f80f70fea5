/** Reads a boat from Gene-Hull's layout, by its labels. */
@NullMarked
package genehull.workbook;

import org.jspecify.annotations.NullMarked;
