/** Models of the segment controllers. */
@NullMarked
package lcdgate.emulator.internal.controller.segment;

import org.jspecify.annotations.NullMarked;
