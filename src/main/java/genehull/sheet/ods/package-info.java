/** OpenDocument spreadsheets: .ods, .ots and .fods. */
@NullMarked
package genehull.sheet.ods;

import org.jspecify.annotations.NullMarked;
