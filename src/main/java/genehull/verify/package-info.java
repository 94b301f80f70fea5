/** Compares the figures that a workbook stores with Java's. */
@NullMarked
package genehull.verify;

import org.jspecify.annotations.NullMarked;
