/** The live design page: a server on loopback, whose answers all come from the one model. */
@NullMarked
package genehull.studio;

import org.jspecify.annotations.NullMarked;
