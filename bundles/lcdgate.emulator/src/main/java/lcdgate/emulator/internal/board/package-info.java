/** The ports of a virtual board, its time and its faults. */
@NullMarked
package lcdgate.emulator.internal.board;

import org.jspecify.annotations.NullMarked;
