/** The polar diagram and the resistance curve. */
@NullMarked
package genehull.drawing.polar;

import org.jspecify.annotations.NullMarked;
