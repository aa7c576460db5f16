/** Alarms that wait to be acknowledged. */
@NullMarked
package lcdgate.alarms.internal;

import org.jspecify.annotations.NullMarked;
