/** The boat in the file formats of CAD programs. */
@NullMarked
package genehull.cad;

import org.jspecify.annotations.NullMarked;
