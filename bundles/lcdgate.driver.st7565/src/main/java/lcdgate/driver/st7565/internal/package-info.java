/** ST7565 and ST7567 dot-matrix controllers. */
@NullMarked
package lcdgate.driver.st7565.internal;

import org.jspecify.annotations.NullMarked;
