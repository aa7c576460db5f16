/** Driver for the PCF8576C. */
@NullMarked
package lcdgate.driver.pcf8576c.internal;

import org.jspecify.annotations.NullMarked;
