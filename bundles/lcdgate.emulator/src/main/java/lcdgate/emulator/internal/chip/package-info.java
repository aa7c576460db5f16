/** What every model of a controller chip has: power, damage, and the log of breaches. */
@NullMarked
package lcdgate.emulator.internal.chip;

import org.jspecify.annotations.NullMarked;
