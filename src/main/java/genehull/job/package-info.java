/** What the fronts ask for: a boat from a workbook, and the workbooks that are written from it. */
@NullMarked
package genehull.job;

import org.jspecify.annotations.NullMarked;
