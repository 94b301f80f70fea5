/** Writing files safely, and the two kinds of failure that a user can be told of. */
@NullMarked
package genehull.io;

import org.jspecify.annotations.NullMarked;
