/** Ports on a virtual board with pin-level models of the chips. */
@NullMarked
package lcdgate.emulator.internal;

import org.jspecify.annotations.NullMarked;
