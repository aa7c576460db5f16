/** What a client and a server have in common: settings, health and the Modbus TCP frame. */
@NullMarked
package lcdgate.modbus.internal.device;

import org.jspecify.annotations.NullMarked;
