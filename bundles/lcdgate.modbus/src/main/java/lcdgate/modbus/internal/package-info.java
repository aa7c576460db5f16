/** Values from Modbus devices, and a Modbus TCP server. */
@NullMarked
package lcdgate.modbus.internal;

import org.jspecify.annotations.NullMarked;
