/** Draws on a dot matrix. */
@NullMarked
package lcdgate.core.internal.render.dots;

import org.jspecify.annotations.NullMarked;
