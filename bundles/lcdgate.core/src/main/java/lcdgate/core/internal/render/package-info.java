/** Turns content into a frame for any glass. */
@NullMarked
package lcdgate.core.internal.render;

import org.jspecify.annotations.NullMarked;
