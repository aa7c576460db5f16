/** Polls devices over TCP and serial lines, and writes to them. */
@NullMarked
package lcdgate.modbus.internal.client;

import org.jspecify.annotations.NullMarked;
