/** How a controller's model and an adapter's model register, and become one wired module. */
@NullMarked
package lcdgate.emulator.internal.module;

import org.jspecify.annotations.NullMarked;
