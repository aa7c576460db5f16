/** Ports on i2c-dev, spidev and the GPIO character device. */
@NullMarked
package lcdgate.linux.internal;

import org.jspecify.annotations.NullMarked;
