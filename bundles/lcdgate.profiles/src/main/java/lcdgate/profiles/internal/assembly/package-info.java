/** Finds the driver, transport and ports that a display's configuration names. */
@NullMarked
package lcdgate.profiles.internal.assembly;

import org.jspecify.annotations.NullMarked;
