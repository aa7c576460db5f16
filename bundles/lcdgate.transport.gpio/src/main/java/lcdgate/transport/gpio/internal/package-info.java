/** A parallel bus on GPIO lines. */
@NullMarked
package lcdgate.transport.gpio.internal;

import org.jspecify.annotations.NullMarked;
