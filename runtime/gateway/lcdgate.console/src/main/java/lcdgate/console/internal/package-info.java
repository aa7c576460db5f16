/** The gateway's end of {@code lcdgate shell}. */
@NullMarked
package lcdgate.console.internal;

import org.jspecify.annotations.NullMarked;
