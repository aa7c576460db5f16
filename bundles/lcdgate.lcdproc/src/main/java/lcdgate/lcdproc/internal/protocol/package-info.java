/** The protocol's syntax, refusals and limits. */
@NullMarked
package lcdgate.lcdproc.internal.protocol;

import org.jspecify.annotations.NullMarked;
