/** Keys on GPIO lines and input devices. */
@NullMarked
package lcdgate.keys.internal;

import org.jspecify.annotations.NullMarked;
