/** The latency of a page that shows an MQTT value. */
@NullMarked
package lcdgate.bench.mqtt;

import org.jspecify.annotations.NullMarked;
