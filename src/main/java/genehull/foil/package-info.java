/** Keels, daggerboards and rudders, in centimetres. */
@NullMarked
package genehull.foil;

import org.jspecify.annotations.NullMarked;
