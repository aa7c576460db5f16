/** Lays widgets out on a grid of cells, in the same way for every kind of glass. */
@NullMarked
package lcdgate.core.internal.render.layout;

import org.jspecify.annotations.NullMarked;
