/** Models of the dot controllers whose RAM is in pages of eight rows. */
@NullMarked
package lcdgate.emulator.internal.controller.paged;

import org.jspecify.annotations.NullMarked;
