/** The pins and buses in front of a chip, with the checks of their timing. */
@NullMarked
package lcdgate.emulator.internal.bus;

import org.jspecify.annotations.NullMarked;
