/** What a stand-alone gateway needs and other OSGi hosts bring along: files, storage and a log. */
@NullMarked
package lcdgate.gateway.internal;

import org.jspecify.annotations.NullMarked;
