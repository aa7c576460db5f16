/** The programs that talk to a running gateway. They run outside OSGi. */
@NullMarked
package lcdgate.launcher.client;

import org.jspecify.annotations.NullMarked;
