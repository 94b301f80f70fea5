/** Upright figures, the equilibrium at any heel, and righting arms. */
@NullMarked
package genehull.hydrostatics;

import org.jspecify.annotations.NullMarked;
