/** Draws on segment glass, by a layout that says which output is which part of it. */
@NullMarked
package lcdgate.core.internal.render.segments;

import org.jspecify.annotations.NullMarked;
