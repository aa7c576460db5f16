/** Models of the character controllers. */
@NullMarked
package lcdgate.emulator.internal.controller.character;

import org.jspecify.annotations.NullMarked;
