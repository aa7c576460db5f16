/** The sockets, and the thread that serves them. */
@NullMarked
package lcdgate.lcdproc.internal.net;

import org.jspecify.annotations.NullMarked;
