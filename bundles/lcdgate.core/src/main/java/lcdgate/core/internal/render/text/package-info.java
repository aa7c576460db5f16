/** Turns any Unicode text into cells, and knows what may stand in for what. */
@NullMarked
package lcdgate.core.internal.render.text;

import org.jspecify.annotations.NullMarked;
