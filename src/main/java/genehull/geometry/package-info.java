/** Points, curves, quadrature and meshes. Knows nothing of boats. */
@NullMarked
package genehull.geometry;

import org.jspecify.annotations.NullMarked;
