/** Picks, renders and writes screens, and mends faults. */
@NullMarked
package lcdgate.core.internal;

import org.jspecify.annotations.NullMarked;
