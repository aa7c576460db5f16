/** A serial bus on GPIO lines. */
@NullMarked
package lcdgate.transport.softspi.internal;

import org.jspecify.annotations.NullMarked;
