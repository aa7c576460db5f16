/** Driver for the ST7036. */
@NullMarked
package lcdgate.driver.st7036.internal;

import org.jspecify.annotations.NullMarked;
