/** Workbooks that calculate by themselves: a second implementation, in spreadsheet formulas. */
@NullMarked
package genehull.live;

import org.jspecify.annotations.NullMarked;
