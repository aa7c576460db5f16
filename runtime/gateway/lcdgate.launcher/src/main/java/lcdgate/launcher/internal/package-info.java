/** Starts Felix for {@code lcdgate run}, {@code demo} and {@code check}. */
@NullMarked
package lcdgate.launcher.internal;

import org.jspecify.annotations.NullMarked;
