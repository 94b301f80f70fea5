/** A valid boat as geometry: its hulls, roof and foils, in their places. */
@NullMarked
package genehull.vessel;

import org.jspecify.annotations.NullMarked;
