/** What the gateway tells the broker of itself. */
@NullMarked
package lcdgate.mqtt.internal.reports;

import org.jspecify.annotations.NullMarked;
