/** Validates display and module configurations for {@code lcdgate check}. */
@NullMarked
package lcdgate.profiles.internal.check;

import org.jspecify.annotations.NullMarked;
