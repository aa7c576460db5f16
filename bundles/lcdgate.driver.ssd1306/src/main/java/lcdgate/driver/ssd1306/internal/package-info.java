/** SSD1306, SSD1309, SSD1315 and SH1106 OLED controllers. */
@NullMarked
package lcdgate.driver.ssd1306.internal;

import org.jspecify.annotations.NullMarked;
