/** Turns a client's widgets into cells. */
@NullMarked
package lcdgate.lcdproc.internal.drawing;

import org.jspecify.annotations.NullMarked;
