/** A controller that sits on I2C itself. */
@NullMarked
package lcdgate.transport.i2c.internal;

import org.jspecify.annotations.NullMarked;
