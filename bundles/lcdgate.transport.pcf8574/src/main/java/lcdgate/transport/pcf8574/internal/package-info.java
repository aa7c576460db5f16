/** A parallel bus behind a PCF8574 expander. */
@NullMarked
package lcdgate.transport.pcf8574.internal;

import org.jspecify.annotations.NullMarked;
