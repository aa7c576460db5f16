/** The TCP server that a PLC writes to. */
@NullMarked
package lcdgate.modbus.internal.server;

import org.jspecify.annotations.NullMarked;
