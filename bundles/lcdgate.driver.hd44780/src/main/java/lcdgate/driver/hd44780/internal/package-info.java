/** Driver for the HD44780, SPLC780D and AIP31066. */
@NullMarked
package lcdgate.driver.hd44780.internal;

import org.jspecify.annotations.NullMarked;
