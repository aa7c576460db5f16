/** A server for LCDproc clients. */
@NullMarked
package lcdgate.lcdproc.internal;

import org.jspecify.annotations.NullMarked;
