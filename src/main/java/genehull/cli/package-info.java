/** The command line. */
@NullMarked
package genehull.cli;

import org.jspecify.annotations.NullMarked;
