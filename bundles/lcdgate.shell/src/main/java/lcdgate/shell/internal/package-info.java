/** The lcd: commands. */
@NullMarked
package lcdgate.shell.internal;

import org.jspecify.annotations.NullMarked;
