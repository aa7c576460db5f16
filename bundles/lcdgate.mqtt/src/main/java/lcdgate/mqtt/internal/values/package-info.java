/** Topics as values for pages, alarms and menus. */
@NullMarked
package lcdgate.mqtt.internal.values;

import org.jspecify.annotations.NullMarked;
