/** A serial bus on an SPI device. */
@NullMarked
package lcdgate.transport.spi.internal;

import org.jspecify.annotations.NullMarked;
