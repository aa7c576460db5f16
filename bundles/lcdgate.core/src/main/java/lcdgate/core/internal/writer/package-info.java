/** Puts frames on the glass, and mends faults. */
@NullMarked
package lcdgate.core.internal.writer;

import org.jspecify.annotations.NullMarked;
