/** What the program tells: the "Java …" sheets, and JSON. */
@NullMarked
package genehull.report;

import org.jspecify.annotations.NullMarked;
