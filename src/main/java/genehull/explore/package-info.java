/** Designing by results: solving for targets, and sweeping a grid of inputs. */
@NullMarked
package genehull.explore;

import org.jspecify.annotations.NullMarked;
