/** The AiP31068 character controller, on I2C. */
@NullMarked
package lcdgate.driver.aip31068.internal;

import org.jspecify.annotations.NullMarked;
