/** Screens and status over MQTT. */
@NullMarked
package lcdgate.mqtt.internal;

import org.jspecify.annotations.NullMarked;
