/** The public Java API: {@link genehull.GeneHull}. The other packages are internal, but for the exceptions that it throws. */
@NullMarked
package genehull;

import org.jspecify.annotations.NullMarked;
