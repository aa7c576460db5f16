/** What a field names in a device, and how its bytes become a value. */
@NullMarked
package lcdgate.modbus.internal.field;

import org.jspecify.annotations.NullMarked;
