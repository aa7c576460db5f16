/** Screens that come from the broker. */
@NullMarked
package lcdgate.mqtt.internal.screens;

import org.jspecify.annotations.NullMarked;
