/** Prints for {@code lcdgate print}, and names things for Tab. */
@NullMarked
package lcdgate.commandline.internal;

import org.jspecify.annotations.NullMarked;
