/** Numbers, names and tables as text, the same in every locale. */
@NullMarked
package genehull.text;

import org.jspecify.annotations.NullMarked;
