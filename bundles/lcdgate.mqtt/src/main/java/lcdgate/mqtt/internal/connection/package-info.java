/** The connection to the broker: its settings, socket, client and topics. */
@NullMarked
package lcdgate.mqtt.internal.connection;

import org.jspecify.annotations.NullMarked;
