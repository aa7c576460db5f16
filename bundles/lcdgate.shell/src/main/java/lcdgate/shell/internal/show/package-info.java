/** Draws glass in a terminal. */
@NullMarked
package lcdgate.shell.internal.show;

import org.jspecify.annotations.NullMarked;
